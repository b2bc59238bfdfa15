export const SANDBOX_KEY: string = "sk_test_funroad";

/** Stripe's own test numbers, except `delayed`, which stands in for a bank debit. */
export const CARDS = {
  success: "4242424242424242",
  declined: "4000000000000002",
  insufficientFunds: "4000000000009995",
  delayed: "4000000000008889",
  disputed: "4000000000000259",
  slowRefund: "4000000000007726",
  failingRefund: "4000000000005126",
} as const;

/** How long a delayed payment or a slow refund takes when nobody hurries it. */
export const DELAY_SECONDS: number = 10 * 60;
