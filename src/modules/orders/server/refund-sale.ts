import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { type Transaction, transaction } from "@/lib/db/transaction";
import { AppError, notFoundError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import type { Job } from "@/lib/jobs/job";
import { enqueue } from "@/lib/jobs/queue";
import { sendMail } from "@/lib/mail/send";
import { formatMoney } from "@/lib/money";
import { parseInput, userText } from "@/lib/validation";
import { isOutcomeUnknown, isRefusal } from "@/modules/payments/errors";
import { createRefund } from "@/modules/payments/server/refunds";
import type { RefundStatus } from "../order";
import { orders, type Refund, refunds, type Sale, sales } from "../schema";
import { readContents, saleIn } from "./contents";
import { failedRefundMails } from "./mails";
import { advanceRefund, leftToRefund, lockRefundBook } from "./refund-book";
import { soldBy } from "./sales";

export const refundRequestSchema = z.object({
  amount: z
    .int("An amount is a whole number of the currency's minor unit.")
    .min(1, "Enter an amount above zero.")
    .optional()
    .describe("All that is left, when left out"),
  restock: z.boolean().optional().describe("Puts all of the sale's units back in stock, once"),
  idempotencyKey: userText(255).min(1).optional(),
});

export type RefundRequest = z.infer<typeof refundRequestSchema>;

// Long enough for the request that asked for the refund to have finished with it.
const BACKSTOP_MS: number = 20_000;

async function readRefund(id: string): Promise<{ refund: Refund; orderId: string; chargeId: string }> {
  const [row] = await db()
    .select({ refund: refunds, orderId: orders.id, chargeId: orders.chargeId })
    .from(refunds)
    .innerJoin(sales, eq(sales.id, refunds.saleId))
    .innerJoin(orders, eq(orders.id, sales.orderId))
    .where(eq(refunds.id, id));
  if (!row?.chargeId) throw new Error(`Refund ${id} has no charge.`);
  return { ...row, chargeId: row.chargeId };
}

async function sendRefund(id: string): Promise<void> {
  const { refund, orderId, chargeId } = await readRefund(id);
  if (refund.status !== "requested") return;

  const record = (status: RefundStatus, stripeId: string | null): Promise<void> =>
    transaction(async (tx) => {
      const current = (await lockRefundBook(tx, orderId)).refunds.find((each) => each.id === id);
      if (current?.status === "requested") await advanceRefund(tx, orderId, current, { status, stripeId });
    });
  try {
    const made = await createRefund({ chargeId, key: id, amount: refund.amount });
    await record(made.status, made.id);
  } catch (error) {
    if (isRefusal(error)) await record("failed", null);
    throw error;
  }
}

/** Finishes a refund that a crash or an outage cut short. */
export const sendRefundJob: Job<{ refundId: string }> = {
  name: "send-refund",
  async run({ refundId }): Promise<void> {
    try {
      await sendRefund(refundId);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const { refund, orderId } = await readRefund(refundId);
      const order = await readContents(db(), orderId);
      await sendMail(db(), failedRefundMails(order, saleIn(order, refund.saleId), refund.amount));
    }
  },
};

/** Claims the amount under the order's lock, so that two refunds cannot both take what is left. */
async function requestRefund(tx: Transaction, sale: Sale, request: RefundRequest): Promise<string> {
  const { restock, idempotencyKey } = request;
  const book = await lockRefundBook(tx, sale.orderId);

  const repeated = book.refunds.find(
    (refund) =>
      refund.saleId === sale.id && refund.idempotencyKey === idempotencyKey && refund.status !== "failed",
  );
  if (repeated && (request.amount ?? repeated.amount) === repeated.amount) return repeated.id;
  if (repeated) throw new AppError(422, "idempotency_key_reused", "This key was used for another amount.");

  const left = leftToRefund(sale, book.refunds);
  const amount = request.amount ?? left;
  if (left === 0 || amount > left) {
    const most = formatMoney(left, { currency: sale.currency, locale: getConfig().locale });
    const message = `${left === 0 ? "Nothing" : `Only ${most}`} is left to refund on this sale.`;
    throw new AppError(409, "refund_too_large", message, { left, fields: { amount: message } });
  }

  const id = newId();
  await tx
    .insert(refunds)
    .values({ id, saleId: sale.id, source: "seller", status: "requested", amount, restock, idempotencyKey });
  await enqueue(tx, sendRefundJob, { refundId: id }, new Date(Date.now() + BACKSTOP_MS));
  return id;
}

/** While Stripe does not answer, the refund comes back as `requested` and a job sends it later. */
export async function refundSale(
  tenantId: string,
  saleId: string,
  input: RefundRequest = {},
): Promise<Refund> {
  const request = parseInput(refundRequestSchema, input);
  const [sale] = await db()
    .select()
    .from(sales)
    .where(and(eq(sales.id, saleId), soldBy(tenantId)));
  if (!sale) throw notFoundError("sale");

  const id = await transaction((tx) => requestRefund(tx, sale, request));
  try {
    await sendRefund(id);
  } catch (error) {
    if (isRefusal(error)) throw new AppError(409, "refund_refused", error.message);
    if (!isOutcomeUnknown(error)) throw error;
  }
  return (await readRefund(id)).refund;
}
