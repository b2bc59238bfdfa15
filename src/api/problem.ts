import { STATUS_CODES } from "node:http";
import { HTTPException } from "hono/http-exception";
import { isDatabaseDown } from "@/lib/db/errors";
import { isAppError } from "@/lib/errors";
import { log } from "@/lib/log";

/** An RFC 9457 problem document. */
export function problem(
  status: number,
  code: string,
  detail: string,
  members: Record<string, unknown> = {},
): Response {
  const headers = new Headers({ "content-type": "application/problem+json", "cache-control": "no-store" });
  if (members.retryAfter) headers.set("retry-after", String(members.retryAfter));
  if (status === 401) headers.set("www-authenticate", "Bearer");
  const body = { ...members, type: "about:blank", title: STATUS_CODES[status], status, code, detail };
  return new Response(JSON.stringify(body), { status, headers });
}

export function problemOf(error: unknown): Response {
  if (isAppError(error)) return problem(error.status, error.code, error.message, error.details);
  if (error instanceof HTTPException) return problem(error.status, "bad_request", error.message);
  if (isDatabaseDown(error)) {
    return problem(503, "service_unavailable", "The marketplace is unavailable for a moment. Try again.", {
      retryAfter: 2,
    });
  }
  log().error({ err: error }, "A request failed");
  return problem(500, "internal_error", "Something went wrong on our side. Try again.");
}
