import { and, desc, eq, or, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { backUrl, receiptUrl } from "@/modules/orders/order";
import { type Order, orders } from "@/modules/orders/schema";
import { ownedBy } from "@/modules/orders/server/ownership";
import type { Shopper } from "./shopper";

/** What a checkout page takes from the orders that its cart began. */
export type RecentOrders = {
  email: string;
  /** The receipt of a payment that its bank has not confirmed yet. */
  processingUrl: string | undefined;
  /** A checkout that was left on the payment page, and still holds its stock. */
  unfinished: { payUrl: string; cancelUrl: string } | undefined;
};

/** A cart that was a guest's may bring along an order of whoever used the browser before. */
function selectOrders({ viewer }: Shopper, cartId: string): Promise<Order[]> {
  const isRecent = or(eq(orders.status, "pending"), sql`${orders.createdAt} > now() - interval '1 hour'`);
  return db()
    .select()
    .from(orders)
    .where(and(eq(orders.cartId, cartId), isRecent, viewer ? ownedBy(viewer) : undefined))
    .orderBy(desc(orders.id));
}

export async function readRecentOrders(shopper: Shopper, cartId: string | null): Promise<RecentOrders> {
  const recent = cartId ? await selectOrders(shopper, cartId) : [];
  const pending = recent.filter((order) => order.status === "pending");
  const processing = pending.find((order) => order.processingAt);
  const open = pending.find((order) => !order.processingAt);
  // After a payment, the next guest at this browser may be somebody else.
  const unpaid = recent[0]?.paidAt ? undefined : recent[0];

  return {
    email: shopper.viewer?.email ?? unpaid?.email ?? "",
    processingUrl: processing && receiptUrl(processing),
    unfinished: open?.paymentUrl ? { payUrl: open.paymentUrl, cancelUrl: backUrl(open) } : undefined,
  };
}
