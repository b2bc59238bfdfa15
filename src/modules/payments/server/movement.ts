import type Stripe from "stripe";

/** What every movement of money needs so that it is made once. */
export type Movement = {
  /** The caller's own name for it. Asking again with the same key returns the first one. */
  key: string;
  amount: number;
  /** When it can first have been asked for. While that is recent, the search for an earlier try is saved. */
  dueSince?: Date;
};

// Stripe keeps an idempotency key for at least 24 hours.
const KEY_SURELY_KEPT_MS: number = 60 * 60 * 1000;

export async function findEarlier<T extends { key: string | null }>(
  { key, dueSince }: Movement,
  list: () => Promise<T[]>,
): Promise<T | undefined> {
  if (dueSince && Date.now() - dueSince.getTime() < KEY_SURELY_KEPT_MS) return undefined;
  return (await list()).find((earlier) => earlier.key === key);
}

type Tagged = { metadata: Stripe.Metadata | null };

/** Null for what was made in Stripe's dashboard or by another application. */
export function keyOf({ metadata }: Tagged): string | null {
  return metadata?.funroad_key ?? null;
}

/** Null for a payment that another application took on the same Stripe account. */
export function referenceOf({ metadata }: Tagged): string | null {
  return metadata?.funroad_reference ?? null;
}
