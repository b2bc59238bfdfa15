import Stripe from "stripe";
import { SANDBOX_KEY } from "@/sandbox/cards";

/** The official SDK with no retries, pointed at a sandbox. */
export function sdkAt(url: string, key = SANDBOX_KEY) {
  const { hostname, port } = new URL(url);
  return new Stripe(key, { host: hostname, port, protocol: "http", maxNetworkRetries: 0, telemetry: false });
}

export function lineItem(unitAmount: number, { name = "Poster", currency = "usd", quantity = 1 } = {}) {
  return { quantity, price_data: { currency, unit_amount: unitAmount, product_data: { name } } };
}

export function sessionParams(
  changes: Stripe.Checkout.SessionCreateParams = {},
): Stripe.Checkout.SessionCreateParams {
  return {
    mode: "payment",
    line_items: [lineItem(1000)],
    success_url: "http://localhost/thanks",
    cancel_url: "http://localhost/cart",
    ...changes,
  };
}

export function createAccount(stripe: Stripe) {
  return stripe.accounts.create({
    controller: {
      fees: { payer: "application" },
      losses: { payments: "application" },
      stripe_dashboard: { type: "express" },
    },
    capabilities: { card_payments: { requested: true }, transfers: { requested: true } },
  });
}

export async function onboardingLink(stripe: Stripe, account: string, page = "http://localhost/") {
  const urls = { return_url: `${page}?returned`, refresh_url: `${page}?refresh` };
  return (await stripe.accountLinks.create({ account, type: "account_onboarding", ...urls })).url;
}

/** What a call that must fail threw. */
export async function failureOf(call: Promise<unknown>) {
  const [outcome] = await Promise.allSettled([call]);
  if (outcome.status === "fulfilled") throw new Error("The call succeeded.");
  return outcome.reason;
}
