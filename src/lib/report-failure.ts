import { isDatabaseDown } from "./db/errors";
import { log } from "./log";
import { requestContext } from "./request-context";

/** Logs an unexpected failure of a request, and tells the server when it was only an outage. */
export function reportFailure(error: unknown): void {
  const context = requestContext.getStore();
  if (context && isDatabaseDown(error)) context.metOutage = true;
  else log().error({ err: error }, "A request failed");
}
