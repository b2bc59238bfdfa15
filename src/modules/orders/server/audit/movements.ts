import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import type { Order } from "@/modules/orders/schema";
import { allCharges } from "@/modules/payments/server/charges";
import { allTransfers } from "@/modules/payments/server/transfers";
import { transferKey } from "../pay-seller";
import { reportsSince } from "../refund-reports";

/** Every movement of money by Stripe's ID, described in the same words on both sides so that they can be compared. */
export type Movements = Map<string, string>;

export type Books = {
  movements: Movements;
  orderIds: Set<string>;
  failedOrderIds: Set<string>;
  chargeIds: Set<string | null>;
  /** Keys and IDs of what Stripe may have done already, and whose answer is still to be recorded. */
  underWay: Set<string | null>;
};

const selectOrders: Statement<Pick<Order, "id" | "status" | "chargeId" | "total" | "currency">> = prepared(
  `select id, status, charge_id as "chargeId", total, currency from orders`,
);

const selectTransfers: Statement<{
  id: string;
  amount: number;
  reversed: number;
  target: string;
  orderId: string;
}> = prepared(`
  select t.stripe_id as id, t.amount, t.target, s.order_id as "orderId",
    (select -coalesce(sum(amount), 0)::int from transfers
     where sale_id = t.sale_id and target = t.stripe_id and status = 'done') as reversed
  from transfers t join sales s on s.id = t.sale_id where t.status = 'done' and t.amount > 0`);

const selectRefunds: Statement<{ id: string; amount: number; status: string }> = prepared(`
  select stripe_id as id, sum(amount + excess)::int as amount, string_agg(distinct status, ' and ') as status
  from refunds where stripe_id is not null group by stripe_id`);

const selectPlanned: Statement<{ saleId: string; step: number; target: string }> = prepared(
  `select sale_id as "saleId", step, target from transfers where status = 'planned'`,
);

const selectRequested: Statement<{ id: string }> = prepared(
  "select id from refunds where status = 'requested'",
);

function payment(amount: number, currency: string, orderId: string): string {
  return `a payment of ${amount} ${currency} for order ${orderId}`;
}

function transfer(
  amount: number,
  reversed: number,
  accountId: string | null,
  orderId: string | null,
): string {
  return `a transfer of ${amount} to ${accountId} for order ${orderId}, with ${reversed} reversed`;
}

function moneyBack(amount: number, status: string): string {
  return `a return of ${amount} to the buyer (${status})`;
}

export async function readBooks(tx: Transaction): Promise<Books> {
  const movements: Movements = new Map();
  const orders = await selectOrders(tx);
  for (const { id, chargeId, total, currency } of orders) {
    if (chargeId) movements.set(chargeId, payment(total, currency, id));
  }
  for (const { id, amount, reversed, target, orderId } of await selectTransfers(tx)) {
    movements.set(id, transfer(amount, reversed, target, orderId));
  }
  for (const { id, amount, status } of await selectRefunds(tx)) movements.set(id, moneyBack(amount, status));

  const planned = (await selectPlanned(tx)).flatMap((step) => [
    transferKey(step.saleId, step.step),
    step.target,
  ]);
  const requested = (await selectRequested(tx)).map((refund) => refund.id);
  return {
    movements,
    orderIds: new Set(orders.map((order) => order.id)),
    failedOrderIds: new Set(orders.filter((order) => order.status === "failed").map((order) => order.id)),
    chargeIds: new Set(orders.flatMap((order) => order.chargeId ?? [])),
    underWay: new Set([...planned, ...requested]),
  };
}

/** Leaves out what other applications do on the same Stripe account. */
export async function readStripe(books: Books): Promise<Movements> {
  const movements: Movements = new Map();
  for await (const { id, paid, reference, amount, amountRefunded, currency } of allCharges()) {
    if (!paid || !reference) continue;
    // A wrong payment never enters the books, and leaves nothing to book once it has been given back.
    const isUndone = books.failedOrderIds.has(reference) && amountRefunded === amount;
    if (!isUndone) movements.set(id, payment(amount, currency, reference));
  }
  for await (const { id, key, reference, amount, amountReversed, accountId } of allTransfers()) {
    const ours = key !== null || books.orderIds.has(reference ?? "");
    if (ours && !books.underWay.has(key))
      movements.set(id, transfer(amount, amountReversed, accountId, reference));
  }
  for (const { stripeId, chargeId, key, amount, status } of await reportsSince(new Date(0))) {
    if (books.chargeIds.has(chargeId) && !books.underWay.has(key))
      movements.set(stripeId, moneyBack(amount, status));
  }
  return movements;
}
