import { allDisputes, type Dispute } from "@/modules/payments/server/disputes";
import { allRefunds, type Refund as StripeRefund } from "@/modules/payments/server/refunds";
import type { RefundSource, RefundStatus } from "../order";

/** A refund or a dispute at Stripe, in the words of the `refunds` table. */
export type RefundReport = {
  stripeId: string;
  chargeId: string | null;
  /** The ID of the row that asked for it, if a seller did. */
  key: string | null;
  source: RefundSource;
  status: RefundStatus;
  amount: number;
};

const DISPUTE_STATUSES = { open: "pending", lost: "succeeded", won: "failed" } as const;

export function reportsOf(refunds: StripeRefund[], disputes: Dispute[]): RefundReport[] {
  return [
    ...refunds.map(({ id, chargeId, key, status, amount }): RefundReport => {
      return { stripeId: id, chargeId, key, source: "stripe", status, amount };
    }),
    ...disputes.flatMap(({ id, chargeId, status, amount }): RefundReport[] => {
      if (status === "inquiry") return [];
      return [
        { stripeId: id, chargeId, key: null, source: "dispute", status: DISPUTE_STATUSES[status], amount },
      ];
    }),
  ];
}

async function madeSince<T extends { createdAt: Date }>(
  newestFirst: AsyncIterable<T>,
  since: Date,
): Promise<T[]> {
  const recent: T[] = [];
  for await (const item of newestFirst) {
    if (item.createdAt < since) break;
    recent.push(item);
  }
  return recent;
}

/** Those of the whole Stripe account, other applications' included. */
export async function reportsSince(since: Date): Promise<RefundReport[]> {
  return reportsOf(await madeSince(allRefunds(), since), await madeSince(allDisputes(), since));
}
