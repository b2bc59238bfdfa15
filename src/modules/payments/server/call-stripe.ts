import type Stripe from "stripe";
import { log } from "@/lib/log";
import { outcomeUnknown, refusal } from "../errors";
import { stripeClient } from "./stripe";

/** Stripe's answer about a seller's account that was deleted or disconnected. A bad key is a 401, with no such code. */
export function isAccountInvalid(stripe: Stripe, error: unknown): boolean {
  return error instanceof stripe.errors.StripeError && error.code === "account_invalid";
}

// A bad key or a rate limit says nothing about an earlier try that timed out, so neither counts as a refusal.
function wasRefused(stripe: Stripe, error: unknown): boolean {
  return (
    error instanceof stripe.errors.StripeInvalidRequestError ||
    error instanceof stripe.errors.StripeCardError ||
    isAccountInvalid(stripe, error)
  );
}

function translate(stripe: Stripe, error: unknown): unknown {
  if (!(error instanceof stripe.errors.StripeError)) return error;
  const { type, code, message, requestId } = error;
  log().warn({ type, code, requestId }, `A call to Stripe failed: ${message}`);
  return wasRefused(stripe, error) ? refusal(message, code) : outcomeUnknown(new Error(message));
}

/** Every failure comes out as a refusal or as an unknown outcome (see `../errors`). */
export async function callStripe<T>(call: (stripe: Stripe) => Promise<T>): Promise<T> {
  const stripe = await stripeClient();
  try {
    return await call(stripe);
  } catch (error) {
    throw translate(stripe, error);
  }
}

/**
 * Makes an object once, however often and however concurrently it is asked for under `key`. Stripe also repeats a
 * refusal under that key, even after its reason has gone, so trying afresh takes a new one.
 */
export function createOnce<T>(
  key: string,
  create: (stripe: Stripe, options: Stripe.RequestOptions) => Promise<T>,
): Promise<T> {
  return callStripe((stripe) => create(stripe, { idempotencyKey: `funroad:${key}` }));
}

/** Reads a list page by page. */
export async function* readAll<Raw, T>(
  list: (stripe: Stripe) => AsyncIterable<Raw>,
  convert: (item: Raw) => T,
): AsyncGenerator<T> {
  const stripe = await stripeClient();
  try {
    for await (const item of list(stripe)) yield convert(item);
  } catch (error) {
    throw translate(stripe, error);
  }
}
