import { CARDS, DELAY_SECONDS } from "../cards";
import { invalid } from "../errors";
import { refundObject } from "../objects/refund";
import type { Change } from "../store/change";
import { type Charge, type Metadata, newRecord, now, type Refund } from "../store/records";

export function refundCharge(
  change: Change,
  charge: Charge,
  { amount, metadata = {} }: { amount?: number; metadata?: Metadata },
): Refund {
  const left = charge.amount - charge.refunded;
  if (charge.status !== "succeeded") throw invalid(`Charge ${charge.id} has not succeeded.`);
  if (charge.dispute && charge.dispute !== "won") {
    throw invalid(`Charge ${charge.id} has been charged back; cannot issue a refund.`, {
      code: "charge_disputed",
    });
  }
  if (left === 0) {
    throw invalid(`Charge ${charge.id} has already been refunded.`, { code: "charge_already_refunded" });
  }
  if (amount && amount > left) {
    throw invalid(`Refund amount (${amount}) is greater than unrefunded amount on charge (${left}).`, {
      param: "amount",
    });
  }

  const changesLater = charge.card === CARDS.slowRefund || charge.card === CARDS.failingRefund;
  const refund = change.save<Refund>({
    ...newRecord("refund"),
    parent: charge.id,
    dueAt: changesLater ? now() + DELAY_SECONDS : undefined,
    status: charge.card === CARDS.slowRefund ? "pending" : "succeeded",
    intentId: charge.intentId,
    amount: amount ?? left,
    currency: charge.currency,
    metadata,
  });
  change.save({ ...charge, refunded: charge.refunded + refund.amount });
  change.emit("refund.created", refundObject(refund));
  return refund;
}

function isUndone(status: Refund["status"]): boolean {
  return status === "failed" || status === "canceled";
}

export async function setRefundStatus(
  change: Change,
  refund: Refund,
  status: Refund["status"],
): Promise<Refund> {
  if (isUndone(refund.status)) throw invalid(`This refund has ended as ${refund.status}.`);
  if (isUndone(status)) {
    const charge = await change.read("charge", refund.parent);
    change.save({ ...charge, refunded: charge.refunded - refund.amount });
  }

  const changed = change.save({ ...refund, status, dueAt: undefined });
  change.emit("refund.updated", refundObject(changed));
  if (status === "failed") change.emit("refund.failed", refundObject(changed));
  return changed;
}
