import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { transaction } from "@/lib/db/transaction";
import { log } from "@/lib/log";
import { readCharge } from "@/modules/payments/server/charges";
import { expireCheckoutSession, readCheckoutSession } from "@/modules/payments/server/checkout-sessions";
import type { CheckoutSession } from "@/modules/payments/server/session-state";
import { findContents, type OrderContents } from "./contents";
import { abandonOrder, endOrder } from "./end-order";
import { type FulfilOptions, fulfilOrder } from "./fulfil-order";

const markProcessing: Statement<never> = prepared(
  "update orders set processing_at = now() where id = $1 and status = 'pending' and processing_at is null",
);

/** Nothing is delivered for it. The order waits until the operator has given all of it back, and then fails. */
async function followWrongPayment(order: OrderContents, chargeId: string): Promise<void> {
  const { amount, amountRefunded, currency } = await readCharge(chargeId);
  if (amountRefunded === amount) return endOrder(order, "failed");

  log().error(
    { orderId: order.id, chargeId, amount, currency },
    "A payment differs from its order. Refund all of it in Stripe's dashboard, which ends the order",
  );
  // It can no longer be cancelled, so it must not stay its cart's open checkout.
  await markProcessing(db(), [order.id]);
}

async function follow(
  order: OrderContents,
  session: CheckoutSession,
  options?: FulfilOptions,
): Promise<void> {
  if (session.status === "expired" || session.status === "failed") return endOrder(order, session.status);
  if (session.status === "processing") await markProcessing(db(), [order.id]);
  if (session.status !== "paid") return;

  const { amount, currency, chargeId, shippingAddress } = session;
  if (amount !== order.total || currency !== order.currency) return followWrongPayment(order, chargeId);
  await transaction((tx) => fulfilOrder(tx, order, { ...options, chargeId, shippingAddress }));
}

/**
 * Brings a pending order in line with its session at Stripe. The webhook, the buyer's return and the sweep all call
 * it, in any order and at once. It throws `payments_unavailable` when Stripe cannot be asked.
 */
export async function settleOrder(orderId: string, options?: FulfilOptions): Promise<void> {
  const order = await findContents(db(), orderId);
  if (order?.status !== "pending" || !order.sessionId) return;
  await follow(order, await readCheckoutSession(order.sessionId), options);
}

/** Closes an order's payment page. If the buyer paid first, the order is settled instead. */
export async function cancelOrder(orderId: string): Promise<void> {
  const order = await findContents(db(), orderId);
  if (order?.status !== "pending") return;
  if (!order.sessionId) return abandonOrder(orderId);
  await follow(order, await expireCheckoutSession(order.sessionId));
}
