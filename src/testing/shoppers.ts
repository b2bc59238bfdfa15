import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { payAt } from "@/sandbox/client";

export type Purchase = { orderId: string; token: string; url: string };

/** Buys through the API as a careful program would: what got no clear answer is sent again under the same key. */
export async function buyAt(origin: string, productIds: string[]): Promise<Purchase> {
  const request = {
    method: "POST",
    headers: { "content-type": "application/json", "idempotency-key": randomUUID() },
    body: JSON.stringify({
      email: `${randomUUID()}@example.com`,
      lines: productIds.map((productId) => ({ productId, quantity: 1 })),
    }),
  };
  for (;;) {
    const response = await fetch(`${origin}/api/v1/checkouts`, request);
    if (response.status === 502 || response.status === 503) {
      await sleep(100);
      continue;
    }
    if (response.status !== 201) throw new Error(`Checkout: ${response.status} ${await response.text()}`);
    const purchase: Purchase = await response.json();
    const { status } = await payAt(purchase.url);
    if (status !== 303) throw new Error(`The payment page answered ${status}.`);
    return purchase;
  }
}

/** Four buyers who buy one order after another until they are stopped. */
export function keepBuying(origin: string, productIds: string[]) {
  const paid: Purchase[] = [];
  let stopped = false;
  const buyers = Promise.all(
    Array.from({ length: 4 }, async () => {
      while (!stopped) paid.push(await buyAt(origin, productIds));
    }),
  );
  return {
    paid,
    /** Resolves once this many further orders are paid. */
    async buyMore(count: number) {
      for (const goal = paid.length + count; paid.length < goal; ) await Promise.race([buyers, sleep(10)]);
    },
    async stop() {
      stopped = true;
      await buyers;
    },
  };
}

export async function statusOf(origin: string, { orderId, token }: Purchase): Promise<string> {
  return (await (await fetch(`${origin}/api/v1/orders/${orderId}?token=${token}`)).json()).status;
}

/** Follows the first download link on the receipt. */
export async function downloadOf(origin: string, { orderId, token }: Purchase) {
  const receipt = await (await fetch(`${origin}/orders/${orderId}?token=${token}`)).text();
  const [, path] = receipt.match(/href="(\/api\/orders\/[^"]+)"/) ?? [];
  if (!path) throw new Error("The receipt offers no download.");
  return fetch(origin + path);
}
