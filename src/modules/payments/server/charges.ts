import type Stripe from "stripe";
import { callStripe, readAll } from "./call-stripe";
import { referenceOf } from "./movement";

export type Charge = {
  id: string;
  /** Null for another application's charge. */
  reference: string | null;
  /** False for a declined card, and for a delayed payment until it succeeds. */
  paid: boolean;
  amount: number;
  /** Counts pending refunds, and not failed ones. */
  amountRefunded: number;
  currency: string;
  disputed: boolean;
};

function toCharge(charge: Stripe.Charge): Charge {
  return {
    id: charge.id,
    reference: referenceOf(charge),
    paid: charge.status === "succeeded",
    amount: charge.amount,
    amountRefunded: charge.amount_refunded,
    currency: charge.currency.toUpperCase(),
    disputed: charge.disputed,
  };
}

export async function readCharge(id: string): Promise<Charge> {
  return toCharge(await callStripe((stripe) => stripe.charges.retrieve(id)));
}

/** Every charge on the Stripe account, newest first. */
export function allCharges(): AsyncGenerator<Charge> {
  return readAll((stripe) => stripe.charges.list({ limit: 100 }), toCharge);
}
