import type Stripe from "stripe";
import type { Charge } from "../store/records";

const UNUSED = {
  application: null,
  application_fee: null,
  application_fee_amount: null,
  balance_transaction: null,
  calculated_statement_descriptor: null,
  customer: null,
  description: null,
  failure_balance_transaction: null,
  failure_code: null,
  failure_message: null,
  fraud_details: null,
  on_behalf_of: null,
  outcome: null,
  payment_method: null,
  payment_method_details: null,
  receipt_email: null,
  receipt_number: null,
  receipt_url: null,
  review: null,
  shipping: null,
  source: null,
  source_transfer: null,
  statement_descriptor: null,
  statement_descriptor_suffix: null,
  transfer_data: null,
} as const;

export function chargeObject(charge: Charge): Stripe.Charge {
  const paid = charge.status === "succeeded";
  return {
    id: charge.id,
    object: "charge",
    amount: charge.amount,
    amount_captured: paid ? charge.amount : 0,
    amount_refunded: charge.refunded,
    billing_details: { address: null, email: null, name: null, phone: null, tax_id: null },
    captured: paid,
    created: charge.created,
    currency: charge.currency,
    disputed: charge.dispute !== undefined,
    livemode: false,
    metadata: charge.metadata,
    paid,
    payment_intent: charge.intentId,
    refunded: charge.refunded === charge.amount,
    status: charge.status,
    transfer_group: charge.parent ?? null,
    ...UNUSED,
  };
}
