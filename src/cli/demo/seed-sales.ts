import { and, eq, isNotNull, isNull, lt, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { forEachLimited } from "@/lib/for-each-limited";
import { startCheckout } from "@/modules/checkout/server/start-checkout";
import { orders, sales } from "@/modules/orders/schema";
import { ownedProductIds } from "@/modules/orders/server/ownership";
import { paySeller } from "@/modules/orders/server/pay-seller";
import { rankSalesJob } from "@/modules/orders/server/rank-sales";
import { cancelOrder, settleOrder } from "@/modules/orders/server/settle-order";
import { variants } from "@/modules/products/schema";
import { payAt } from "@/sandbox/client";
import { daysAgo } from "./days-ago";
import type { PastOrder } from "./plan-sales";

const DAYS_TO_SHIP: number = 4;

async function buy(
  { buyer, products, paidAt }: PastOrder,
  firstVariants: Map<string, string>,
): Promise<void> {
  const ids = products.map((product) => product.id);
  if ((await ownedProductIds(buyer, ids)).size > 0) return;

  const lines = ids.map((productId) => ({ productId, variantId: firstVariants.get(productId), quantity: 1 }));
  const { orderId, url } = await startCheckout({ email: buyer.email, viewer: buyer, lines });
  const { status } = await payAt(url);
  if (status !== 303) throw new Error(`The sandbox's payment page answered ${status}.`);
  await settleOrder(orderId, { paidAt, mail: false });
}

/** Real orders, paid in the sandbox, so that the ledger and `funroad audit` treat them like any other. */
export async function seedSales(plan: PastOrder[]): Promise<void> {
  // Only a run that was cut short leaves any.
  for (const { id } of await db().select().from(orders).where(eq(orders.status, "pending")))
    await cancelOrder(id);

  const firstVariants = await db().select().from(variants).where(eq(variants.position, 0));
  const variantIds = new Map(firstVariants.map(({ productId, id }) => [productId, id]));
  // One at a time, so that their IDs are in the order of their dates.
  for (const order of plan) await buy(order, variantIds);

  // No worker runs during a command, so what jobs would do is done here.
  const paid = await db().select().from(sales).where(isNotNull(sales.paidAt));
  await forEachLimited(paid, 3, ({ id, paidAt }) => paySeller(id, paidAt ?? undefined));
  await rankSalesJob.run({});

  // Not through markShipped, which would mail each buyer today.
  await db()
    .update(sales)
    .set({ shippedAt: sql`${sales.paidAt} + interval '1 day'` })
    .where(
      and(eq(sales.needsShipping, true), isNull(sales.shippedAt), lt(sales.paidAt, daysAgo(DAYS_TO_SHIP))),
    );
}
