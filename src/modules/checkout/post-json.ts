import type { FieldErrors } from "@/lib/validation";

export type Failure = { code: string; detail: string; fields?: FieldErrors; receiptUrl?: string };
export type Posted<Value> = { ok: true; value: Value } | { ok: false; failure: Failure };

export const UNREACHABLE: Failure = {
  code: "unreachable",
  detail: "The marketplace cannot be reached. Your cart is safe: check your connection and try again.",
};

/** Never throws: a failure comes back as a sentence for the buyer. */
export async function postJson<Value>(path: string, body: object): Promise<Posted<Value>> {
  try {
    const headers = { "content-type": "application/json" };
    const response = await fetch(path, { method: "POST", headers, body: JSON.stringify(body) });
    const answer = await response.json();
    return response.ok ? { ok: true, value: answer } : { ok: false, failure: { ...UNREACHABLE, ...answer } };
  } catch {
    return { ok: false, failure: UNREACHABLE };
  }
}
