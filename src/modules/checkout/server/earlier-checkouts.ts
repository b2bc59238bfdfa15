import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { AppError } from "@/lib/errors";
import { receiptUrl } from "@/modules/orders/order";
import type { Order } from "@/modules/orders/schema";
import { abandonOrder } from "@/modules/orders/server/end-order";
import { cancelOrder } from "@/modules/orders/server/settle-order";

/** `url` is the payment page, or the receipt when there is nothing to pay. */
export type Checkout = { orderId: string; token: string; url: string };

export type EarlierOrder = Pick<Order, "id" | "token" | "status" | "total" | "requestHash" | "paymentUrl"> & {
  processing: boolean;
  ageSeconds: number;
};

// A request that has had no payment page for this long is taken to have died.
const PATIENCE_SECONDS: number = 10;

// An older payment page might expire while the buyer fills it in.
const REUSE_SECONDS: number = 15 * 60;

const SELECT: string = `
  select id, token, status, total, request_hash as "requestHash", payment_url as "paymentUrl",
    processing_at is not null as processing, extract(epoch from now() - created_at)::float8 as "ageSeconds"
  from orders`;

const selectById: Statement<EarlierOrder> = prepared(`${SELECT} where id = $1`);
const selectByKey: Statement<EarlierOrder> = prepared(`${SELECT} where idempotency_key = $1`);

// A free order is paid at once, so a double click finds it only by its age.
const selectByCart: Statement<EarlierOrder> = prepared(`
  ${SELECT} where cart_id = $1 and (status = 'pending' or (total = 0 and created_at > now() - interval '5 seconds'))`);

export async function findByKey(key: string | null, requestHash: string): Promise<EarlierOrder | undefined> {
  const [order] = key ? await selectByKey(db(), [key]) : [];
  if (order && order.requestHash !== requestHash) {
    throw new AppError(
      422,
      "idempotency_key_reused",
      "This Idempotency-Key was used for a different request.",
    );
  }
  return order;
}

/** Answers a repeated request as the first one is answered. Returns nothing if the first one failed. */
export async function resume(first: EarlierOrder): Promise<Checkout | undefined> {
  let order: EarlierOrder | undefined = first;
  while (order?.status === "pending" && !order.paymentUrl) {
    await (order.ageSeconds > PATIENCE_SECONDS ? abandonOrder(order.id) : sleep(50));
    [order] = await selectById(db(), [first.id]);
  }
  if (!order || (!order.paymentUrl && order.status === "failed")) return undefined;
  const url = order.paymentUrl && !order.processing ? order.paymentUrl : receiptUrl(order);
  return { orderId: order.id, token: order.token, url };
}

/** A cart has one open checkout. Returns it if it is for this same request, and otherwise ends it. */
export async function reuseOrEnd(
  cartId: string,
  requestHash: string,
  total: number,
): Promise<EarlierOrder | undefined> {
  const earlier = await selectByCart(db(), [cartId]);
  const same = earlier.find(
    (order) =>
      order.requestHash === requestHash &&
      (order.processing || (order.total === total && order.ageSeconds < REUSE_SECONDS)),
  );
  const open = earlier.find((order) => order.status === "pending" && !order.processing);
  if (same || !open) return same;

  await cancelOrder(open.id);
  const [ended] = await selectById(db(), [open.id]);
  if (ended && (ended.status === "paid" || (ended.status === "pending" && ended.processing))) {
    const message = "You have just paid for this cart in another window, so nothing more was charged.";
    throw new AppError(409, "already_paid", message, { receiptUrl: receiptUrl(ended) });
  }
  return undefined;
}
