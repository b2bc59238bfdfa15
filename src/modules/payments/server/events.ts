import type Stripe from "stripe";
import { getConfig } from "@/lib/config";
import { AppError } from "@/lib/errors";
import { referenceOf } from "./movement";
import { idOf, stripeClient } from "./stripe";

/**
 * Events come late, twice and in any order, so one says only what to read again: a session, a charge's refunds and
 * disputes, or a seller's account.
 */
export type PaymentEvent =
  | { about: "session"; sessionId: string; reference: string }
  | { about: "charge"; chargeId: string }
  | { about: "account"; accountId: string }
  | { about: "nothing" };

const NOTHING: PaymentEvent = { about: "nothing" };

function subjectOf(event: Stripe.Event): PaymentEvent {
  if (event.type === "account.updated") return { about: "account", accountId: event.data.object.id };
  // A seller's own business on their connected account is none of the marketplace's.
  if (event.account) return NOTHING;

  switch (event.type) {
    case "checkout.session.completed":
    case "checkout.session.expired":
    case "checkout.session.async_payment_succeeded":
    case "checkout.session.async_payment_failed": {
      const reference = referenceOf(event.data.object);
      return reference ? { about: "session", sessionId: event.data.object.id, reference } : NOTHING;
    }
    case "refund.created":
    case "refund.updated":
    case "refund.failed":
    case "charge.dispute.created":
    case "charge.dispute.updated":
    case "charge.dispute.closed": {
      const chargeId = idOf(event.data.object.charge);
      return chargeId ? { about: "charge", chargeId } : NOTHING;
    }
    default:
      return NOTHING;
  }
}

/** `body` is the request's text, untouched. Either endpoint's secret may have signed it. */
export async function verifyEvent(body: string, signature: string | null | undefined): Promise<PaymentEvent> {
  const { stripeWebhookSecret, stripeConnectWebhookSecret } = getConfig();
  const stripe = await stripeClient();

  for (const secret of [stripeWebhookSecret, stripeConnectWebhookSecret]) {
    if (!secret || !signature) continue;
    try {
      return subjectOf(await stripe.webhooks.constructEventAsync(body, signature, secret));
    } catch (error) {
      if (!(error instanceof stripe.errors.StripeSignatureVerificationError)) throw error;
    }
  }
  throw new AppError(400, "bad_signature", "The Stripe-Signature header does not match this event.");
}
