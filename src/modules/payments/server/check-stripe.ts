import { getConfig } from "@/lib/config";
import { AppError, messageOf } from "@/lib/errors";
import { stripeClient } from "./stripe";

/** Tries the key. Returns a sentence on what it reached, or throws one that says what to mend. */
export async function checkStripe(): Promise<string> {
  const { sandboxUrl, currency } = getConfig();
  const stripe = await stripeClient();

  const balance = await stripe.balance.retrieve().catch((error: unknown) => {
    const advice =
      error instanceof stripe.errors.StripeAuthenticationError
        ? "Stripe does not know this key. Set STRIPE_SECRET_KEY to a secret key from Stripe's dashboard."
        : `Cannot use ${sandboxUrl ?? "Stripe"}: ${messageOf(error)}`;
    throw new AppError(503, "bad_setting", advice);
  });
  if (sandboxUrl) return "The payment sandbox answers.";

  // A transfer that names its charge must be in the currency that the charge settled in.
  const settled = balance.available.map((funds) => funds.currency.toUpperCase());
  if (settled.length > 0 && !settled.includes(currency)) {
    const advice = `Set FUNROAD_CURRENCY to ${settled.join(" or ")}, or add ${currency} as a settlement currency at Stripe.`;
    throw new AppError(503, "bad_setting", advice);
  }
  return `Stripe accepts the key, in ${balance.livemode ? "live" : "test"} mode.`;
}
