import type Stripe from "stripe";
import { referenceOf } from "./movement";
import { dateOf, idOf } from "./stripe";

export type CollectedAddress = {
  name: string;
  line1: string;
  line2: string;
  city: string;
  state: string;
  postalCode: string;
  country: string;
};

/** `processing` is a delayed payment, which days later becomes `paid` or `failed`. */
type Outcome =
  { status: "open" | "processing" | "failed" | "expired" } | { status: "paid"; chargeId: string };

export type CheckoutSession = Outcome & {
  id: string;
  reference: string | null;
  amount: number;
  /** In capitals, as in the settings. */
  currency: string;
  /** The payment page, while the session is open. */
  url: string | null;
  expiresAt: Date;
  shippingAddress: CollectedAddress | null;
};

function outcomeOf(session: Stripe.Checkout.Session): Outcome {
  if (session.status === "open") return { status: "open" };
  if (session.status === "expired") return { status: "expired" };

  const intent = typeof session.payment_intent === "string" ? null : session.payment_intent;
  const chargeId = idOf(intent?.latest_charge);
  if (session.payment_status === "paid" && chargeId) return { status: "paid", chargeId };

  const failed = intent?.status === "requires_payment_method" || intent?.status === "canceled";
  return { status: failed ? "failed" : "processing" };
}

function addressOf(session: Stripe.Checkout.Session): CollectedAddress | null {
  const details = session.collected_information?.shipping_details;
  if (!details) return null;
  const { line1, line2, city, state, postal_code, country } = details.address;
  return {
    name: details.name,
    line1: line1 ?? "",
    line2: line2 ?? "",
    city: city ?? "",
    state: state ?? "",
    postalCode: postal_code ?? "",
    country: country ?? "",
  };
}

/** A completed session must come with its PaymentIntent expanded. */
export function toCheckoutSession(session: Stripe.Checkout.Session): CheckoutSession {
  return {
    ...outcomeOf(session),
    id: session.id,
    reference: referenceOf(session),
    amount: session.amount_total ?? 0,
    currency: session.currency?.toUpperCase() ?? "",
    url: session.url,
    expiresAt: dateOf(session.expires_at),
    shippingAddress: addressOf(session),
  };
}
