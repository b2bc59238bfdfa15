import type Stripe from "stripe";
import type { Charge, Session } from "../store/records";

const UNUSED = {
  allowed_payment_method_types: null,
  application: null,
  application_fee_amount: null,
  automatic_payment_methods: null,
  canceled_at: null,
  cancellation_reason: null,
  client_secret: null,
  customer: null,
  customer_account: null,
  description: null,
  excluded_payment_method_types: null,
  last_payment_error: null,
  managed_payments: null,
  next_action: null,
  on_behalf_of: null,
  payment_method: null,
  payment_method_configuration_details: null,
  payment_method_options: null,
  payment_record: null,
  processing: null,
  receipt_email: null,
  review: null,
  setup_future_usage: null,
  shipping: null,
  source: null,
  statement_descriptor: null,
  statement_descriptor_suffix: null,
} as const;

const STATUSES: Record<Charge["status"], Stripe.PaymentIntent.Status> = {
  succeeded: "succeeded",
  pending: "processing",
  failed: "requires_payment_method",
};

/** A session has none until the buyer first tries to pay. */
export function paymentIntentObject(session: Session): Stripe.PaymentIntent | null {
  const { payment } = session;
  if (!payment) return null;
  return {
    id: payment.intentId,
    object: "payment_intent",
    amount: session.amount,
    amount_capturable: 0,
    amount_received: payment.status === "succeeded" ? session.amount : 0,
    capture_method: "automatic",
    confirmation_method: "automatic",
    created: session.created,
    currency: session.currency,
    latest_charge: payment.chargeId,
    livemode: false,
    metadata: session.paymentMetadata,
    payment_method_types: ["card"],
    status: session.status === "expired" ? "canceled" : STATUSES[payment.status],
    transfer_group: session.transferGroup ?? null,
    ...UNUSED,
  };
}
