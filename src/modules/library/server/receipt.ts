import { log } from "@/lib/log";
import type { Picture } from "@/lib/pictures/picture";
import type { Viewer } from "@/modules/auth/viewer";
import { findOrder, type OrderDetails } from "@/modules/orders/server/find-order";
import { settleOrder } from "@/modules/orders/server/settle-order";
import { givesAccess } from "./access";
import { coversOf, type Goods, goodsOf } from "./goods";

/** `confirming` is a pending order of which Stripe could not be asked. */
export type ReceiptState = "unpaid" | "confirming" | "delayed" | Exclude<OrderDetails["status"], "pending">;

export type Receipt = {
  order: OrderDetails;
  state: ReceiptState;
  goods: Map<string, Goods>;
  covers: Map<string, Picture>;
};

async function trySettling(orderId: string): Promise<boolean> {
  try {
    await settleOrder(orderId);
    return true;
  } catch (error) {
    log().warn({ err: error, orderId }, "An order could not be settled on the buyer's return");
    return false;
  }
}

function stateOf(order: OrderDetails, isCurrent: boolean): ReceiptState {
  if (order.status !== "pending") return order.status;
  if (order.processingAt) return "delayed";
  return isCurrent ? "unpaid" : "confirming";
}

/** A buyer is often back before Stripe's webhook, so opening the receipt settles the order. */
export async function openReceipt(
  orderId: string,
  asker: { token?: string; viewer: Viewer | null },
): Promise<Receipt | undefined> {
  let order = await findOrder(orderId, asker);
  let isCurrent = true;
  if (order?.status === "pending") {
    isCurrent = await trySettling(orderId);
    order = await findOrder(orderId, asker);
  }
  if (!order) return undefined;

  const delivered = order.sales
    .filter(givesAccess)
    .flatMap((sale) => sale.lines.map((line) => ({ ...line, orderId })));
  const [goods, covers] = await Promise.all([
    goodsOf(delivered, asker.token),
    coversOf(order.sales.flatMap((sale) => sale.lines.map((line) => line.productId))),
  ]);
  return { order, state: stateOf(order, isCurrent), goods, covers };
}
