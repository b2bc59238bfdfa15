import type Stripe from "stripe";
import { sum } from "@/lib/money";
import type { Reversal, Transfer } from "../store/records";
import { listObject } from "./list";

export function amountReversed(transfer: Transfer): number {
  return sum(transfer.reversals.map((reversal) => reversal.amount));
}

export function reversalObject(reversal: Reversal, transfer: Transfer): Stripe.TransferReversal {
  return {
    ...reversal,
    object: "transfer_reversal",
    balance_transaction: null,
    currency: transfer.currency,
    destination_payment_refund: null,
    source_refund: null,
    transfer: transfer.id,
  };
}

export function transferObject(transfer: Transfer): Stripe.Transfer {
  const reversals = transfer.reversals.map((reversal) => reversalObject(reversal, transfer));
  return {
    id: transfer.id,
    object: "transfer",
    amount: transfer.amount,
    amount_reversed: amountReversed(transfer),
    balance_transaction: null,
    created: transfer.created,
    currency: transfer.currency,
    description: null,
    destination: transfer.accountId,
    livemode: false,
    metadata: transfer.metadata,
    reversals: listObject(`/v1/transfers/${transfer.id}/reversals`, reversals, 10),
    reversed: amountReversed(transfer) === transfer.amount,
    source_transaction: transfer.chargeId ?? null,
    transfer_group: transfer.parent ?? null,
  };
}
