import type Stripe from "stripe";
import { createOnce, readAll } from "./call-stripe";
import { findEarlier, keyOf, type Movement } from "./movement";
import { dateOf, idOf } from "./stripe";

export type Refund = {
  id: string;
  /** Null for a refund that was made in Stripe's dashboard. */
  key: string | null;
  chargeId: string | null;
  amount: number;
  /** The money leaves the platform at once, and comes back on `failed`. Even a succeeded refund can still fail. */
  status: "pending" | "succeeded" | "failed";
  failureReason: string | null;
  createdAt: Date;
};

function statusOf({ status }: Stripe.Refund): Refund["status"] {
  if (status === "succeeded") return "succeeded";
  return status === "failed" || status === "canceled" ? "failed" : "pending";
}

function toRefund(refund: Stripe.Refund): Refund {
  return {
    id: refund.id,
    key: keyOf(refund),
    chargeId: idOf(refund.charge),
    amount: refund.amount,
    status: statusOf(refund),
    failureReason: refund.failure_reason ?? null,
    createdAt: dateOf(refund.created),
  };
}

/** Every refund on the Stripe account, newest first. */
export function allRefunds(): AsyncGenerator<Refund> {
  return readAll((stripe) => stripe.refunds.list({ limit: 100 }), toRefund);
}

/** Oldest first. */
export async function listRefunds(chargeId: string): Promise<Refund[]> {
  const refunds = readAll((stripe) => stripe.refunds.list({ charge: chargeId, limit: 100 }), toRefund);
  return (await Array.fromAsync(refunds)).reverse();
}

/** It leaves the charge's transfers alone. It always looks first, since a replayed answer has a stale status. */
export async function createRefund(
  input: Omit<Movement, "isFirstTry"> & { chargeId: string },
): Promise<Refund> {
  const { chargeId, key, amount } = input;
  const earlier = await findEarlier({ key, amount }, () => listRefunds(chargeId));
  if (earlier) return earlier;

  return toRefund(
    await createOnce(`refund:${key}`, (stripe, options) =>
      stripe.refunds.create({ charge: chargeId, amount, metadata: { funroad_key: key } }, options),
    ),
  );
}
