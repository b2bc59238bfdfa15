import type Stripe from "stripe";
import { getConfig } from "@/lib/config";
import { SHIPPING_COUNTRIES } from "../countries";
import { refusal } from "../errors";
import { callStripe, createOnce } from "./call-stripe";
import { type CheckoutSession, toCheckoutSession } from "./session-state";

export const MAX_SESSION_ITEMS: number = 100;
/** Stripe wants at least 30 minutes by its own clock, counted from when the request arrives. */
export const SESSION_LIFETIME_MS: number = 32 * 60 * 1000;

const MAX_NAME_LENGTH: number = 250;

export type SessionItem = { name: string; description?: string; unitAmount: number; quantity: number };

export type NewCheckoutSession = {
  /** What is being paid for. It is the session's idempotency key and the charge's transfer group. */
  reference: string;
  email: string;
  /** Final amounts, with discounts and shipping worked in. */
  items: SessionItem[];
  successUrl: string;
  cancelUrl: string;
  /** A repeat must give the same moment. See `SESSION_LIFETIME_MS`. */
  expiresAt: Date;
  /** Asks the buyer for an address in one of these countries. */
  shipTo?: string[] | "anywhere";
};

function shorten(text: string): string {
  const short = text.length > MAX_NAME_LENGTH ? `${text.slice(0, MAX_NAME_LENGTH - 1)}…` : text;
  // Half an emoji cannot be form-encoded.
  return short.toWellFormed();
}

function toLineItem(item: SessionItem): Stripe.Checkout.SessionCreateParams.LineItem {
  return {
    quantity: item.quantity,
    price_data: {
      currency: getConfig().currency.toLowerCase(),
      unit_amount: item.unitAmount,
      product_data: {
        name: shorten(item.name),
        ...(item.description && { description: shorten(item.description) }),
      },
    },
  };
}

export async function createCheckoutSession(input: NewCheckoutSession): Promise<{ id: string; url: string }> {
  const { reference, shipTo } = input;
  const metadata = { funroad_reference: reference };
  const countries = SHIPPING_COUNTRIES.filter((code) => shipTo === "anywhere" || shipTo?.includes(code));
  if (shipTo && countries.length === 0) throw refusal("it takes no address in those countries.", undefined);

  const params: Stripe.Checkout.SessionCreateParams = {
    mode: "payment",
    client_reference_id: reference,
    customer_email: input.email,
    line_items: input.items.map(toLineItem),
    success_url: input.successUrl,
    cancel_url: input.cancelUrl,
    expires_at: Math.floor(input.expiresAt.getTime() / 1000),
    metadata,
    payment_intent_data: { metadata, transfer_group: reference },
    // Stripe would otherwise offer another currency, and so another total than the one on the button.
    adaptive_pricing: { enabled: false },
    ...(shipTo && { shipping_address_collection: { allowed_countries: countries } }),
  };
  const { id, url } = await createOnce(`session:${reference}`, (stripe, options) =>
    stripe.checkout.sessions.create(params, options),
  );
  if (!url) throw new Error(`Checkout Session ${id} has no payment page.`);
  return { id, url };
}

export async function readCheckoutSession(id: string): Promise<CheckoutSession> {
  return toCheckoutSession(
    await callStripe((stripe) => stripe.checkout.sessions.retrieve(id, { expand: ["payment_intent"] })),
  );
}

/** Returns how the session ended, which is not `expired` when the buyer paid first. */
export async function expireCheckoutSession(id: string): Promise<CheckoutSession> {
  const expired = await callStripe((stripe) =>
    stripe.checkout.sessions.expire(id).catch((error: unknown) => {
      if (error instanceof stripe.errors.StripeInvalidRequestError) return undefined;
      throw error;
    }),
  );
  return expired ? toCheckoutSession(expired) : readCheckoutSession(id);
}
