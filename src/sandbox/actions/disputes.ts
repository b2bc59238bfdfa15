import { invalid } from "../errors";
import { disputeObject } from "../objects/dispute";
import type { Change } from "../store/change";
import { type Charge, type Dispute, newRecord } from "../store/records";

export function openDispute(
  change: Change,
  charge: Charge,
  amount: number = charge.amount - charge.refunded,
): Dispute {
  if (charge.status !== "succeeded") throw invalid("Only a charge that succeeded can be disputed.");
  if (charge.dispute) throw invalid("This charge has been disputed already.");
  if (amount < 1 || amount > charge.amount) throw invalid(`A dispute is over 1 to ${charge.amount}.`);

  const dispute = change.save<Dispute>({
    ...newRecord("dispute"),
    parent: charge.id,
    status: "needs_response",
    intentId: charge.intentId,
    amount,
    currency: charge.currency,
  });
  change.save({ ...charge, dispute: dispute.status });
  change.emit("charge.dispute.created", disputeObject(dispute));
  return dispute;
}

export async function closeDispute(change: Change, id: string, status: "won" | "lost"): Promise<Dispute> {
  const dispute = await change.read("dispute", id);
  if (dispute.status !== "needs_response") throw invalid("This dispute is closed already.");

  change.save({ ...(await change.read("charge", dispute.parent)), dispute: status });
  const closed = change.save({ ...dispute, status });
  change.emit("charge.dispute.closed", disputeObject(closed));
  return closed;
}
