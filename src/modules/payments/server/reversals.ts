import type Stripe from "stripe";
import { createOnce, readAll } from "./call-stripe";
import { findEarlier, keyOf, type Movement } from "./movement";

export type Reversal = { id: string; key: string | null; amount: number };

function toReversal(reversal: Stripe.TransferReversal): Reversal {
  return { id: reversal.id, key: keyOf(reversal), amount: reversal.amount };
}

export function listReversals(transferId: string): Promise<Reversal[]> {
  return Array.fromAsync(
    readAll((stripe) => stripe.transfers.listReversals(transferId, { limit: 100 }), toReversal),
  );
}

/** Takes part of a transfer back. Stripe can refuse while the seller's balance is short, and agree later. */
export async function reverseTransfer(input: Movement & { transferId: string }): Promise<Reversal> {
  const { transferId, key, amount } = input;
  const earlier = await findEarlier(input, () => listReversals(transferId));
  if (earlier) return earlier;

  return toReversal(
    await createOnce(`reversal:${key}`, (stripe, options) =>
      stripe.transfers.createReversal(transferId, { amount, metadata: { funroad_key: key } }, options),
    ),
  );
}
