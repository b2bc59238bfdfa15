import { expect } from "bun:test";
import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { newId } from "@/lib/ids";
import type { LineRequest } from "@/modules/checkout/quote";
import { startCheckout } from "@/modules/checkout/server/start-checkout";
import { audit } from "@/modules/orders/server/audit/audit";
import { findOrder } from "@/modules/orders/server/find-order";
import { settleOrder } from "@/modules/orders/server/settle-order";
import { listTransfers } from "@/modules/payments/server/transfers";
import { variants } from "@/modules/products/schema";
import { makeProduct } from "./catalogue";
import { runJobs } from "./marketplace";
import { makePayableShop, payAt, sandbox } from "./payments";

/** A line, or a product to stand for one of it. */
type Wanted = LineRequest | { id: string };
type Options = Partial<Omit<Parameters<typeof startCheckout>[0], "lines">>;

export function linesOf(wanted: Wanted[]) {
  return wanted.map((line) => ("id" in line ? { productId: line.id, quantity: 1 } : line));
}

/** A product in a shop of its own that can be paid. */
export async function makeOffer(
  product: Parameters<typeof makeProduct>[1] = {},
  shopValues: Parameters<typeof makePayableShop>[0] = {},
) {
  const shop = await makePayableShop(shopValues);
  return { shop, product: await makeProduct(shop, product) };
}

export async function reread(order: { id: string; token: string }) {
  return (await findOrder(order.id, order))!;
}

/** An order that waits to be paid at its `url`. */
export async function checkOut(wanted: Wanted[], options: Options = {}) {
  const email = options.viewer?.email ?? `${newId()}@example.com`;
  const { orderId, token, url } = await startCheckout({ email, ...options, lines: linesOf(wanted) });
  return { ...(await reread({ id: orderId, token })), url };
}

/** A paid order, with its sales and lines. Its payouts wait for `runJobs`. */
export async function buy(wanted: Wanted[], options: Options = {}) {
  const order = await checkOut(wanted, options);
  if (order.status === "pending") await payAt(order.url);
  await settleOrder(order.id);
  const paid = await reread(order);
  expect(paid.status).toBe("paid");
  return paid;
}

export async function stockOf(product: { id: string }) {
  const { stock, reserved } = variants;
  return (
    await db().select({ stock, reserved }).from(variants).where(eq(variants.productId, product.id))
  )[0]!;
}

/** By Stripe's account, what each transfer to a shop for an order comes to after its reversals. Oldest first. */
export async function transfersTo(shop: { stripeAccountId: string }, order: { id: string }) {
  const transfers = (await listTransfers(order.id)).filter(
    ({ accountId }) => accountId === shop.stripeAccountId,
  );
  return transfers.map((transfer) => transfer.amount - transfer.amountReversed).reverse();
}

/** Ends all faults, and runs events and jobs until none is left. */
export async function catchUp() {
  await sandbox().clearFaults();
  for (let round = 0; round < 5; round++) {
    await sandbox().releaseEvents();
    const failures = await runJobs();
    const events = await sandbox().deliverEvents();
    if ([...failures, ...events, ...(await runJobs())].length === 0) return;
  }
  expect(await runJobs()).toEqual([]);
}

export async function expectCleanAudit() {
  await catchUp();
  expect(await audit()).toMatchObject({ differences: [], waiting: [] });
}
