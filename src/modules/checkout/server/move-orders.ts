import { and, eq, isNotNull, isNull, ne, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import type { Transaction } from "@/lib/db/transaction";
import type { Job } from "@/lib/jobs/job";
import { enqueue } from "@/lib/jobs/queue";
import { orders } from "@/modules/orders/schema";
import { cancelOrder } from "@/modules/orders/server/settle-order";
import { cartCheckouts } from "../schema";

function openCheckoutOf(cartId: string): SQL | undefined {
  return and(eq(orders.cartId, cartId), eq(orders.status, "pending"), isNull(orders.processingAt));
}

/** The order then joins its cart, where it is found if the buyer had paid it first. */
export const closeSecondCheckoutJob: Job<{ orderId: string }> = {
  name: "close-second-checkout",
  async run({ orderId }): Promise<void> {
    await cancelOrder(orderId);
    await db()
      .update(orders)
      .set({ cartId: sql`${cartCheckouts.cartId}` })
      .from(cartCheckouts)
      .where(and(eq(orders.id, orderId), eq(cartCheckouts.orderId, orderId), isNotNull(orders.cartId)));
  },
};

/** A cart has one open checkout. Where both have one, the other is closed by a job, since that takes a call to Stripe. */
export async function moveOrders(tx: Transaction, fromId: string, toId: string): Promise<void> {
  const hasOpen = (await tx.$count(orders, openCheckoutOf(toId))) > 0;
  const [second] = hasOpen
    ? await tx.select({ id: orders.id }).from(orders).where(openCheckoutOf(fromId))
    : [];

  await tx
    .update(orders)
    .set({ cartId: toId })
    .where(and(eq(orders.cartId, fromId), second && ne(orders.id, second.id)));
  await tx.update(cartCheckouts).set({ cartId: toId }).where(eq(cartCheckouts.cartId, fromId));
  if (second) await enqueue(tx, closeSecondCheckoutJob, { orderId: second.id });
}
