import type Stripe from "stripe";
import { isRefusal, outcomeUnknown } from "../errors";

/** What every movement of money needs so that it is made once. */
export type Movement = {
  /** The caller's own name for it. Asking again with the same key returns the first one. */
  key: string;
  amount: number;
  /** Set when this key has never been sent, which saves the search for an earlier try. */
  isFirstTry?: boolean;
};

/** The key alone does not find it: Stripe forgets a key after a day, and until then repeats a 500 under it. */
export async function findEarlier<T extends { key: string | null }>(
  { key, isFirstTry }: Movement,
  list: () => Promise<T[]>,
): Promise<T | undefined> {
  if (isFirstTry) return undefined;
  try {
    return (await list()).find((earlier) => earlier.key === key);
  } catch (error) {
    // It was the search that Stripe refused. The money may well have moved.
    throw isRefusal(error) ? outcomeUnknown(error) : error;
  }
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
