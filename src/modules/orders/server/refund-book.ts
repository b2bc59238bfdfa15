import { and, asc, eq, inArray, isNull, sql } from "drizzle-orm";
import type { Transaction } from "@/lib/db/transaction";
import { enqueue } from "@/lib/jobs/queue";
import type { Mail } from "@/lib/mail/mail";
import { sendMail } from "@/lib/mail/send";
import { sum } from "@/lib/money";
import { restock } from "@/modules/products/server/stock";
import { feeReturned } from "../amounts";
import type { LedgerKind } from "../ledger";
import { REFUND_STATUSES, type RefundStatus } from "../order";
import { orders, type Refund, refunds, type Sale, sales } from "../schema";
import { type OrderContents, readContents, saleIn, unitsFromStock } from "./contents";
import { postEntries } from "./ledger";
import { disputeMail, failedRefundMails, refundMail } from "./mails";
import { paySellerJob } from "./pay-seller";

/** An order's sales and refunds. They change only under the order's row lock. */
export type RefundBook = { sales: Sale[]; refunds: Refund[] };

export async function lockRefundBook(tx: Transaction, orderId: string): Promise<RefundBook> {
  await tx.select({ id: orders.id }).from(orders).where(eq(orders.id, orderId)).for("no key update");
  const sold = await tx.select().from(sales).where(eq(sales.orderId, orderId)).orderBy(asc(sales.id));
  const saleIds = sold.map((sale) => sale.id);
  return { sales: sold, refunds: await tx.select().from(refunds).where(inArray(refunds.saleId, saleIds)) };
}

/** A refund that Stripe has yet to hear of already counts against what is left. */
export function leftToRefund(sale: Pick<Sale, "id" | "total">, all: Refund[]): number {
  const standing = all.filter((refund) => refund.saleId === sale.id && refund.status !== "failed");
  return sale.total - sum(standing.map((refund) => refund.amount));
}

export function hasLeftStripe(status: RefundStatus): boolean {
  return status === "pending" || status === "succeeded";
}

function kindOf({ source }: Refund, direction: number): LedgerKind {
  if (source === "dispute") return direction > 0 ? "dispute" : "dispute_won";
  return direction > 0 ? "refund" : "refund_failed";
}

/** `direction` is 1 when the money goes to the buyer, and -1 when it comes back. */
async function bookMoney(tx: Transaction, refund: Refund, direction: number): Promise<void> {
  const { saleId } = refund;
  const [amount, excess] = [direction * refund.amount, direction * refund.excess];
  const column = refund.source === "dispute" ? "disputed" : "refunded";
  const [sale] = await tx
    .update(sales)
    .set({ [column]: sql`${sales[column]} + ${amount}` })
    .where(eq(sales.id, saleId))
    .returning();
  if (!sale) throw new Error(`Sale ${saleId} does not exist.`);

  const returned = sale.refunded + sale.disputed;
  const fee = feeReturned(sale, returned) - feeReturned(sale, returned - amount);
  const amounts = { buyer: amount + excess, fees: -fee, owed: fee - amount, losses: -excess };
  await postEntries(tx, [{ saleId, kind: kindOf(refund, direction), reference: refund.id, amounts }]);
  await enqueue(tx, paySellerJob, { saleId });
}

/** An open dispute withdraws no access; a lost one does. A sale that cost nothing is never refunded. */
export async function updateAccess(tx: Transaction, orderId: string): Promise<void> {
  await tx.execute(sql`
    update sales s set revoked_at = case when s.total = s.refunded + (
      select coalesce(sum(amount), 0) from refunds where sale_id = s.id and source = 'dispute' and status = 'succeeded'
    ) then coalesce(s.revoked_at, now()) end
    where s.order_id = ${orderId} and s.total > 0`);
  await tx.execute(sql`
    update orders set status = case when exists (
      select from sales where order_id = ${orderId} and total > 0 and revoked_at is null
    ) then 'paid' else 'refunded' end
    where id = ${orderId}`);
}

function mailsAbout(order: OrderContents, refund: Refund, direction: number): Mail[] {
  const sale = saleIn(order, refund.saleId);
  if (refund.amount === 0) return [];
  if (refund.source === "dispute") return direction > 0 ? disputeMail(order, sale, refund.amount) : [];
  return direction > 0
    ? refundMail(order, sale, refund.amount)
    : failedRefundMails(order, sale, refund.amount);
}

/** Books the amounts under the given `id`, and tells those whom they concern. */
export async function bookAndTell(
  tx: Transaction,
  orderId: string,
  refund: Refund,
  direction: number,
): Promise<void> {
  await bookMoney(tx, refund, direction);
  await sendMail(tx, mailsAbout(await readContents(tx, orderId), refund, direction));
}

async function restockOnce(tx: Transaction, orderId: string, saleId: string): Promise<void> {
  const { rowCount } = await tx
    .update(sales)
    .set({ restockedAt: sql`now()` })
    .where(and(eq(sales.id, saleId), isNull(sales.restockedAt)));
  if (!rowCount) return;
  const order = await readContents(tx, orderId);
  await restock(tx, unitsFromStock([saleIn(order, saleId)]));
}

/**
 * Moves a refund on to what Stripe reported, with all that follows from it. A status only moves forward, so an
 * answer that is repeated or out of date changes nothing. The caller holds the order's lock.
 */
export async function advanceRefund(
  tx: Transaction,
  orderId: string,
  refund: Refund,
  report: { status: RefundStatus; stripeId: string | null },
): Promise<void> {
  if (REFUND_STATUSES.indexOf(report.status) <= REFUND_STATUSES.indexOf(refund.status)) return;
  await tx.update(refunds).set(report).where(eq(refunds.id, refund.id));

  const direction = Number(hasLeftStripe(report.status)) - Number(hasLeftStripe(refund.status));
  if (direction !== 0) await bookAndTell(tx, orderId, refund, direction);
  await updateAccess(tx, orderId);
  if (direction > 0 && refund.restock) await restockOnce(tx, orderId, refund.saleId);
}
