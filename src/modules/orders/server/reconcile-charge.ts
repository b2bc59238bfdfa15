import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { type Transaction, transaction } from "@/lib/db/transaction";
import { newId } from "@/lib/ids";
import type { Job } from "@/lib/jobs/job";
import { sum } from "@/lib/money";
import { readCharge } from "@/modules/payments/server/charges";
import { listDisputes } from "@/modules/payments/server/disputes";
import { listRefunds } from "@/modules/payments/server/refunds";
import { spread } from "../amounts";
import { orders, type Refund, refunds } from "../schema";
import { absorbExcess } from "./absorb-excess";
import { advanceRefund, leftToRefund, lockRefundBook, type RefundBook } from "./refund-book";
import { type RefundReport, reportsOf } from "./refund-reports";
import { settleOrder } from "./settle-order";

/** Stripe does not say which shop it concerns, so each sale bears a share in proportion to what is left of it. */
function shareOut(tx: Transaction, book: RefundBook, report: RefundReport): Promise<Refund[]> {
  const { stripeId, source, status } = report;
  const room = book.sales.map((sale) =>
    status === "failed" ? sale.total : leftToRefund(sale, book.refunds),
  );
  const covered = Math.min(report.amount, sum(room));
  const excess = report.amount - covered;
  if (excess > 0 && book.refunds.some((refund) => refund.status === "requested")) {
    throw new Error(`${stripeId} waits for the outcome of a seller's refund on the same order.`);
  }

  const shares = spread(covered, room);
  const bearer = book.sales.find((sale) => sale.total > 0);
  const rows = book.sales.map((sale, index) => ({
    id: newId(),
    saleId: sale.id,
    source,
    status: "requested" as const,
    stripeId,
    amount: shares[index] ?? 0,
    excess: sale === bearer ? excess : 0,
  }));
  return tx
    .insert(refunds)
    .values(rows.filter((row) => row.amount + row.excess > 0))
    .returning();
}

function rowsOf(book: RefundBook, { stripeId, key }: RefundReport): Refund[] {
  return book.refunds.filter(
    (refund) => refund.stripeId === stripeId || (refund.id === key && refund.status === "requested"),
  );
}

async function orderOfCharge(chargeId: string): Promise<string | undefined> {
  const find = async (): Promise<string | undefined> =>
    (await db().select({ id: orders.id }).from(orders).where(eq(orders.chargeId, chargeId)))[0]?.id;
  const known = await find();
  if (known) return known;

  // A refund's event can overtake that of its payment.
  const { reference } = await readCharge(chargeId);
  if (reference) await settleOrder(reference);
  return find();
}

/** Brings the books in line with all of a charge's refunds and disputes at Stripe. */
export async function reconcileCharge(chargeId: string): Promise<void> {
  const orderId = await orderOfCharge(chargeId);
  if (!orderId) return;
  const reports = reportsOf(await listRefunds(chargeId), await listDisputes(chargeId));

  // Money that came back makes room for the rest, and sellers' own refunds have first claim on their sales.
  const turn = ({ status, key }: RefundReport): number => (status === "failed" ? 0 : key ? 1 : 2);
  for (const report of reports.toSorted((a, b) => turn(a) - turn(b))) {
    await transaction(async (tx) => {
      const book = await lockRefundBook(tx, orderId);
      const known = rowsOf(book, report);
      for (const refund of known.length > 0 ? known : await shareOut(tx, book, report)) {
        await advanceRefund(tx, orderId, refund, { status: report.status, stripeId: report.stripeId });
      }
      if (report.status === "failed") await absorbExcess(tx, orderId);
    });
  }
}

export const reconcileChargeJob: Job<{ chargeId: string }> = {
  name: "reconcile-charge",
  run: ({ chargeId }) => reconcileCharge(chargeId),
};
