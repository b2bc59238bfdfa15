import { setTimeout as sleep } from "node:timers/promises";
import { and, eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { AppError } from "@/lib/errors";
import { lineLabel, receiptUrl } from "@/modules/orders/order";
import { type Order, type OrderLine, orders } from "@/modules/orders/schema";
import { abandonOrder } from "@/modules/orders/server/end-order";
import { type Buyer, ownedBy } from "@/modules/orders/server/ownership";
import { cancelOrder } from "@/modules/orders/server/settle-order";
import type { Quote } from "../quote";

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

// Signing in can give a cart another ID, which `cart_checkouts` follows and the order does not.
const selectProcessingLine: Statement<Pick<OrderLine, "name" | "variantName">> = prepared(`
  select l.name, l.variant_name as "variantName"
  from orders o join sales s on s.order_id = o.id join order_lines l on l.sale_id = s.id
  where o.id in (select id from orders where cart_id = $1 union select order_id from cart_checkouts where cart_id = $1)
    and o.status = 'pending' and o.processing_at is not null and l.variant_id = any($2)
  order by l.id limit 1`);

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

/** A line stays in the cart for the days that a delayed payment takes, and must not be charged again meanwhile. */
async function assertNotBeingPaid(cartId: string, { lines }: Quote): Promise<void> {
  const [line] = await selectProcessingLine(db(), [cartId, lines.map(({ variantId }) => variantId)]);
  if (!line) return;

  // It has no `receiptUrl`, which would take the buyer away before they had read this.
  const message = `Your payment for ${lineLabel(line)} is still being processed, so nothing more was charged. Wait for its receipt by email, or remove it from your cart to pay for the rest.`;
  throw new AppError(409, "already_paid", message);
}

/** A cart has one open checkout. Returns it if it is for this same request, and otherwise ends it. */
export async function reuseOrEnd(
  cartId: string,
  requestHash: string,
  quote: Quote,
  viewer: Buyer | null | undefined,
): Promise<EarlierOrder | undefined> {
  const earlier = await selectByCart(db(), [cartId]);
  const same = earlier.find(
    (order) =>
      order.requestHash === requestHash &&
      (order.processing || (order.total === quote.total && order.ageSeconds < REUSE_SECONDS)),
  );
  if (same) return same;

  await assertNotBeingPaid(cartId, quote);
  const open = earlier.find((order) => order.status === "pending" && !order.processing);
  if (!open) return undefined;

  await cancelOrder(open.id);
  const [ended] = await selectById(db(), [open.id]);
  if (ended && (ended.status === "paid" || (ended.status === "pending" && ended.processing))) {
    const message = "You have just paid for this cart in another window, so nothing more was charged.";
    const isTheirs =
      !viewer || (await db().$count(orders, and(eq(orders.id, ended.id), ownedBy(viewer)))) > 0;
    throw new AppError(409, "already_paid", message, isTheirs ? { receiptUrl: receiptUrl(ended) } : {});
  }
  return undefined;
}
