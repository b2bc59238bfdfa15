import { type Logger, pino } from "pino";
import { getConfig } from "./config";
import { singleton } from "./singleton";

/** Logs go to standard error, which leaves standard output to what a command prints. */
export const log: () => Logger = singleton("log", () =>
  pino({ level: getConfig().logLevel }, process.stderr),
);
