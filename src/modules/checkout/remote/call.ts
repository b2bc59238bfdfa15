import { FunroadError } from "./error";

/** GET without a body, POST with one. `expected` names a member that a real answer has. */
export type Call = <Answer>(path: string, expected: keyof Answer, body?: object) => Promise<Answer>;

const TIMEOUT: number = 30_000;

/** It sends no cookie, so it works where third-party cookies are blocked. */
export function callerOf(url: string): Call {
  return async (path, expected, body) => {
    if (!/^https?:\/\/./.test(url)) throw new FunroadError("invalid_url", "The url must start with http.");

    const response = await fetch(`${url}/api/v1/${path}`, {
      credentials: "omit",
      signal: AbortSignal.timeout(TIMEOUT),
      ...(body && {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(body),
      }),
    }).catch(() => {
      throw new FunroadError("unreachable", "The shop cannot be reached.");
    });

    const answer = await response.json().catch(() => null);
    if (response.ok && answer?.[expected] !== undefined) return answer;
    if (answer?.code && answer.detail) throw new FunroadError(answer.code, answer.detail, answer);
    throw new FunroadError("bad_answer", "The shop gave no usable answer.");
  };
}
