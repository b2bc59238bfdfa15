import type Stripe from "stripe";
import { getConfig } from "@/lib/config";
import { createOnce, readAll } from "./call-stripe";
import { findEarlier, keyOf, type Movement } from "./movement";
import { idOf } from "./stripe";

export type Transfer = {
  id: string;
  key: string | null;
  reference: string | null;
  accountId: string | null;
  amount: number;
  amountReversed: number;
};

export type NewTransfer = Movement & {
  reference: string;
  accountId: string;
  /** That of the charge, where the marketplace's may have changed since. */
  currency?: string;
  /**
   * With it the transfer need not wait for the charge's funds. Together, the transfers that name one charge cannot
   * pass its amount, so money that was reversed and is now owed again goes without it.
   */
  chargeId?: string;
};

function toTransfer(transfer: Stripe.Transfer): Transfer {
  return {
    id: transfer.id,
    key: keyOf(transfer),
    reference: transfer.transfer_group,
    accountId: idOf(transfer.destination),
    amount: transfer.amount,
    amountReversed: transfer.amount_reversed,
  };
}

/** Every transfer on the Stripe account, newest first. */
export function allTransfers(): AsyncGenerator<Transfer> {
  return readAll((stripe) => stripe.transfers.list({ limit: 100 }), toTransfer);
}

export function listTransfers(reference: string): Promise<Transfer[]> {
  return Array.fromAsync(
    readAll((stripe) => stripe.transfers.list({ transfer_group: reference, limit: 100 }), toTransfer),
  );
}

export async function createTransfer(input: NewTransfer): Promise<Transfer> {
  const earlier = await findEarlier(input, () => listTransfers(input.reference));
  if (earlier) return earlier;

  const params: Stripe.TransferCreateParams = {
    amount: input.amount,
    currency: (input.currency ?? getConfig().currency).toLowerCase(),
    destination: input.accountId,
    transfer_group: input.reference,
    metadata: { funroad_key: input.key },
    ...(input.chargeId && { source_transaction: input.chargeId }),
  };
  return toTransfer(
    await createOnce(`transfer:${input.key}`, (stripe, options) => stripe.transfers.create(params, options)),
  );
}
