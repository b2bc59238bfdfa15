import type Stripe from "stripe";
import type { Address, Session } from "../store/records";

const UNUSED = {
  adaptive_pricing: null,
  after_expiration: null,
  allow_promotion_codes: null,
  allowed_payment_method_types: null,
  billing_address_collection: null,
  client_secret: null,
  consent: null,
  consent_collection: null,
  currency_conversion: null,
  customer: null,
  customer_account: null,
  customer_creation: null,
  customer_details: null,
  discounts: null,
  integration_identifier: null,
  invoice: null,
  invoice_creation: null,
  locale: null,
  managed_payments: null,
  origin_context: null,
  payment_link: null,
  payment_method_collection: null,
  payment_method_configuration_details: null,
  payment_method_options: null,
  permissions: null,
  recovered_from: null,
  saved_payment_method_options: null,
  setup_intent: null,
  shipping_cost: null,
  submit_type: null,
  subscription: null,
  total_details: null,
  wallet_options: null,
} as const;

function collectedInformation({
  name,
  postalCode,
  ...address
}: Address): Stripe.Checkout.Session.CollectedInformation {
  const { line2, state } = address;
  return {
    business_name: null,
    individual_name: null,
    shipping_details: {
      name,
      address: { ...address, line2: line2 || null, state: state || null, postal_code: postalCode || null },
    },
  };
}

export function sessionObject(session: Session, origin: string): Stripe.Checkout.Session {
  return {
    id: session.id,
    object: "checkout.session",
    amount_subtotal: session.amount,
    amount_total: session.amount,
    automatic_tax: { enabled: false, liability: null, provider: null, status: null },
    cancel_url: session.cancelUrl ?? null,
    client_reference_id: session.clientReference ?? null,
    collected_information: session.address ? collectedInformation(session.address) : null,
    created: session.created,
    currency: session.currency,
    custom_fields: [],
    custom_text: {
      after_submit: null,
      shipping_address: null,
      submit: null,
      terms_of_service_acceptance: null,
    },
    customer_email: session.email ?? null,
    expires_at: session.expiresAt,
    livemode: false,
    metadata: session.metadata,
    mode: "payment",
    payment_intent: session.payment?.intentId ?? null,
    payment_method_types: ["card"],
    payment_status: session.payment?.status === "succeeded" ? "paid" : "unpaid",
    shipping_address_collection: session.countries ? { allowed_countries: session.countries } : null,
    shipping_options: [],
    status: session.status,
    success_url: session.successUrl,
    ui_mode: "hosted_page",
    url: session.status === "open" ? `${origin}/pay/${session.id}` : null,
    ...UNUSED,
  };
}
