import type Stripe from "stripe";
import { readAll } from "./call-stripe";
import { dateOf, idOf } from "./stripe";

export type Dispute = {
  id: string;
  chargeId: string | null;
  amount: number;
  /** Stripe holds the amount while it is `open` and keeps it when `lost`. An `inquiry` moves no money. */
  status: "inquiry" | "open" | "won" | "lost";
  reason: string;
  createdAt: Date;
};

function statusOf({ status }: Stripe.Dispute): Dispute["status"] {
  if (status === "won") return "won";
  if (status === "lost") return "lost";
  return status.startsWith("warning_") || status === "prevented" ? "inquiry" : "open";
}

function toDispute(dispute: Stripe.Dispute): Dispute {
  return {
    id: dispute.id,
    chargeId: idOf(dispute.charge),
    amount: dispute.amount,
    status: statusOf(dispute),
    reason: dispute.reason,
    createdAt: dateOf(dispute.created),
  };
}

/** Every dispute on the Stripe account, newest first. */
export function allDisputes(): AsyncGenerator<Dispute> {
  return readAll((stripe) => stripe.disputes.list({ limit: 100 }), toDispute);
}

/** Oldest first. */
export async function listDisputes(chargeId: string): Promise<Dispute[]> {
  const disputes = readAll((stripe) => stripe.disputes.list({ charge: chargeId, limit: 100 }), toDispute);
  return (await Array.fromAsync(disputes)).reverse();
}
