import type Stripe from "stripe";
import type { Refund } from "../store/records";

const UNUSED = {
  application: null,
  balance_transaction: null,
  customer: null,
  customer_account: null,
  payment_method: null,
  reason: null,
  receipt_number: null,
  source_transfer_reversal: null,
  transfer_reversal: null,
} as const;

export function refundObject(refund: Refund): Stripe.Refund {
  return {
    id: refund.id,
    object: "refund",
    amount: refund.amount,
    charge: refund.parent,
    created: refund.created,
    currency: refund.currency,
    metadata: refund.metadata,
    payment_intent: refund.intentId,
    status: refund.status,
    ...(refund.status === "failed" && { failure_reason: "expired_or_canceled_card" }),
    ...UNUSED,
  };
}
