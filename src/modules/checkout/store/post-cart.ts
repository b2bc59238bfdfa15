import type { SyncAnswer, SyncRequest } from "./server-sync";

const REFUSING_STATUSES: number[] = [400, 409, 413, 422];
// Browsers allow 64 KB in all to requests that outlive their page.
const MAX_KEEPALIVE_LENGTH: number = 30_000;
const TIMEOUT: number = 20_000;

export async function postCart(request: SyncRequest): Promise<SyncAnswer | { refused: string }> {
  const body = JSON.stringify(request);
  const response = await fetch("/api/cart", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
    keepalive: body.length < MAX_KEEPALIVE_LENGTH,
    signal: AbortSignal.timeout(TIMEOUT),
  });
  if (response.ok) return response.json();
  if (!REFUSING_STATUSES.includes(response.status))
    throw new Error(`The server answered ${response.status}.`);

  const problem: { detail?: string } = await response.json().catch(() => ({}));
  return { refused: `Your last change was undone. ${problem.detail ?? "The server refused it."}` };
}
