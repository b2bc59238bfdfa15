import { and, eq, inArray, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { forEachLimited } from "@/lib/for-each-limited";
import type { Job } from "@/lib/jobs/job";
import { enqueue } from "@/lib/jobs/queue";
import { log } from "@/lib/log";
import { ledger, orders, refunds } from "../schema";
import { abandonOrder } from "./end-order";
import { paySeller } from "./pay-seller";
import { reconcileChargeJob } from "./reconcile-charge";
import { reportsSince } from "./refund-reports";
import { sendRefundJob } from "./refund-sale";
import { settleOrder } from "./settle-order";

// Few enough to leave most of Stripe's rate limit, and of the database pool, to buyers.
const AT_ONCE: number = 3;

// A dispute can stay open for three months.
const LOOK_BACK_MS: number = 120 * 24 * 60 * 60 * 1000;

async function forEachPending(
  condition: SQL | undefined,
  act: (orderId: string) => Promise<void>,
): Promise<void> {
  const pending = await db()
    .select({ id: orders.id })
    .from(orders)
    .where(and(eq(orders.status, "pending"), condition));

  await forEachLimited(pending, AT_ONCE, ({ id }) =>
    act(id).catch((error: unknown) => log().warn({ err: error, orderId: id }, "An order was not settled")),
  );
}

/** Finds open checkouts whose webhook never came, and those that a crash left without a payment page. */
export const sweepCheckoutsJob: Job = {
  name: "sweep-checkouts",
  schedule: "* * * * *",
  runAtStart: true,
  options: { retryLimit: 2 },
  async run(): Promise<void> {
    await forEachPending(
      sql`session_id is null and created_at < now() - interval '20 seconds'`,
      abandonOrder,
    );
    await forEachPending(and(isNotNull(orders.sessionId), isNull(orders.processingAt)), settleOrder);
  },
};

/** Finds what takes days and whose webhook never came: delayed payments, refunds and disputes. */
export const sweepPaymentsJob: Job = {
  name: "sweep-payments",
  schedule: "23 * * * *",
  runAtStart: true,
  options: { retryLimit: 5 },
  async run(): Promise<void> {
    await forEachPending(isNotNull(orders.processingAt), settleOrder);

    const reports = await reportsSince(new Date(Date.now() - LOOK_BACK_MS));
    const booked = await db()
      .select({ stripeId: refunds.stripeId, status: refunds.status })
      .from(refunds)
      .where(sql`${refunds.stripeId} = any(${sql.param(reports.map((report) => report.stripeId))})`);
    const statuses = new Map(booked.map((refund) => [refund.stripeId, refund.status]));
    const behind = reports.filter((report) => statuses.get(report.stripeId) !== report.status);

    const chargeIds = [...new Set(behind.flatMap((report) => report.chargeId ?? []))];
    const ours = await db()
      .select({ chargeId: sql<string>`${orders.chargeId}` })
      .from(orders)
      .where(inArray(orders.chargeId, chargeIds));
    await enqueue(db(), reconcileChargeJob, ours);
  },
};

/** A job gives up after some days, but a debt stays: what is still owed by then is tried once a day. */
export const sweepDebtsJob: Job = {
  name: "sweep-debts",
  schedule: "41 3 * * *",
  options: { retryLimit: 2 },
  async run(): Promise<void> {
    const unsent = await db()
      .select({ refundId: refunds.id })
      .from(refunds)
      .where(and(eq(refunds.status, "requested"), sql`created_at < now() - interval '1 day'`));
    await enqueue(db(), sendRefundJob, unsent);

    const debts = await db()
      .select({ saleId: ledger.saleId })
      .from(ledger)
      .where(eq(ledger.account, "owed"))
      .groupBy(ledger.saleId)
      .having(sql`sum(amount) <> 0`);
    await forEachLimited(debts, AT_ONCE, ({ saleId }) =>
      paySeller(saleId).catch((error: unknown) =>
        log().warn({ err: error, saleId }, "A seller was not paid"),
      ),
    );
  },
};
