import { createHash } from "node:crypto";
import type { Context } from "hono";
import { ApiError, invalid } from "../errors";
import type { Sandbox } from "../sandbox";
import { perform } from "../store/change";
import type { Action, Endpoint } from "./endpoint";
import { type Answer, answerIdempotently } from "./idempotency";

export function respond({ status, body, replayed }: Answer): Response {
  const headers = {
    "content-type": "application/json",
    ...(replayed && { "idempotent-replayed": "true" }),
    // The SDK would otherwise hide a planned fault behind a retry of its own.
    ...(status >= 500 && { "stripe-should-retry": "false" }),
  };
  return new Response(body, { status, headers });
}

function plannedFault(): ApiError {
  return new ApiError(500, "The sandbox was told to fail this call.", { type: "api_error" });
}

function fingerprintOf(call: string, form: string): string {
  return createHash("sha1")
    .update(`${call} ${form.split("&").sort()}`)
    .digest("base64");
}

export async function serveEndpoint(
  sandbox: Sandbox,
  endpoint: Endpoint,
  { req }: Context,
): Promise<Response> {
  const { faults } = sandbox;
  const call = `${endpoint.method} ${req.path}`;
  const form = endpoint.method === "GET" ? new URL(req.url).search : await req.text();
  if (faults.strikes("before", call, form)) throw plannedFault();

  const prepared = endpoint.prepare(form, req.param("id") ?? "");
  const action: Action = (change) => {
    if (!faults.strikes("refuse", call, form)) return prepared(change);
    throw invalid("The sandbox was told to refuse this call.", { code: "balance_insufficient" });
  };

  const key = endpoint.method === "POST" && req.header("idempotency-key");
  const answer = key
    ? await answerIdempotently(sandbox, { key, fingerprint: fingerprintOf(call, form) }, action)
    : { status: 200, body: JSON.stringify(await perform(sandbox, async (change) => action(change))) };

  if (answer.status === 200 && faults.strikes("after", call, form)) throw plannedFault();
  return respond(answer);
}
