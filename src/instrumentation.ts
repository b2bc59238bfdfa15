import type { Instrumentation } from "next";

/** Next reports here what a page or a server action threw. */
export const onRequestError: Instrumentation.onRequestError = async (error) => {
  if (process.env.NEXT_RUNTIME === "nodejs") (await import("@/lib/report-failure")).reportFailure(error);
};
