import { type Logger, pino, stdTimeFunctions } from "pino";
import { getConfig } from "./config";
import { redactError } from "./redact";
import { requestContext } from "./request-context";
import { singleton } from "./singleton";

/** Logs go to standard error, which leaves standard output to what a command prints. */
export const log: () => Logger = singleton("log", () =>
  pino(
    {
      level: getConfig().logLevel,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: redactError },
      mixin: () => ({ requestId: requestContext.getStore()?.requestId }),
    },
    process.stderr,
  ),
);
