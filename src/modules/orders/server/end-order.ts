import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { transaction } from "@/lib/db/transaction";
import { returnDiscountUses } from "@/modules/discounts/server/uses";
import { releaseStock } from "@/modules/products/server/stock";
import { discountCodeIdsOf, type OrderContents, readContents, unitsFromStock } from "./contents";

// The key is freed where its next use is a new try and not a repeat: after a failed start, and on a cart's page.
const markEnded: Statement<{ id: string }> = prepared(`
  update orders set status = $2,
    idempotency_key = case when session_id is not null and cart_id is null then idempotency_key end
  where id = $1 and status = 'pending' and session_id is not distinct from $3
  returning id`);

/** Gives back what an unpaid order holds. Call it only once its session can no longer be paid. */
export function endOrder(order: OrderContents, status: "expired" | "failed"): Promise<void> {
  return transaction(async (tx) => {
    const ended = await markEnded(tx, [order.id, status, order.sessionId]);
    if (ended.length === 0) return;
    await releaseStock(tx, unitsFromStock(order.sales));
    await returnDiscountUses(tx, discountCodeIdsOf(order.sales));
  });
}

/**
 * Ends an order whose session was never saved. That is safe at any moment, whatever Stripe did: a payment page is
 * handed out only after it has been saved on a pending order.
 */
export async function abandonOrder(orderId: string): Promise<void> {
  await endOrder({ ...(await readContents(db(), orderId)), sessionId: null }, "failed");
}
