import { z } from "zod";
import { newId } from "@/lib/ids";
import { assertConnected } from "../actions/accounts";
import { invalid } from "../errors";
import { listObject } from "../objects/list";
import { amountReversed, reversalObject, transferObject } from "../objects/transfer";
import type { Change } from "../store/change";
import { findRecords, pick } from "../store/read";
import { type Charge, newRecord, now, type Transfer } from "../store/records";
import { type Endpoint, endpoint } from "./endpoint";
import { listEndpoint } from "./lists";
import { amount, currency, metadata, noParams, pageParams, text, transferGroup } from "./params";

const createParams = z.strictObject({
  amount,
  currency,
  destination: text,
  source_transaction: text.optional(),
  transfer_group: transferGroup.optional(),
  metadata,
});
type CreateParams = z.infer<typeof createParams>;

const reversalParams = z.strictObject({ amount: amount.optional(), metadata });

function drawOn(charge: Charge, params: CreateParams): Charge {
  const details = { param: "source_transaction" };
  if (charge.status === "failed") throw invalid("A failed charge cannot be a transfer's source.", details);
  if (charge.currency !== params.currency) {
    throw invalid(`The transfer's currency must be that of its source, ${charge.currency}.`, details);
  }
  if (charge.parent && params.transfer_group && charge.parent !== params.transfer_group) {
    throw invalid(`The source already has the transfer group ${charge.parent}.`, details);
  }

  const transferred = charge.transferred + params.amount;
  if (transferred > charge.amount) {
    throw invalid(`Transfers using this source must not exceed its amount of ${charge.amount}.`, details);
  }
  return { ...charge, transferred };
}

async function createTransfer(change: Change, params: CreateParams): Promise<Transfer> {
  const { destination, source_transaction: chargeId } = params;
  const records = await findRecords(change.sandbox.pool, [destination, chargeId ?? ""]);

  const account = assertConnected(pick(records, "account", destination, "destination"));
  if (!account.transfersRequested || !account.ready) {
    throw invalid("The destination account needs to have the transfers capability enabled.", {
      code: "insufficient_capabilities_for_transfer",
    });
  }
  const charge = chargeId ? pick(records, "charge", chargeId, "source_transaction") : undefined;
  if (charge) change.save(drawOn(charge, params));

  return change.save({
    ...newRecord("transfer"),
    parent: params.transfer_group ?? charge?.parent,
    amount: params.amount,
    currency: params.currency,
    accountId: destination,
    chargeId,
    metadata: params.metadata,
    reversals: [],
  });
}

export const TRANSFER_ENDPOINTS: Endpoint[] = [
  listEndpoint("transfer", "transfer_group", transferObject),

  endpoint("POST", "/v1/transfers", createParams, async (change, params) =>
    transferObject(await createTransfer(change, params)),
  ),

  endpoint("GET", "/v1/transfers/:id", noParams, async (change, _params, id) =>
    transferObject(await change.read("transfer", id)),
  ),

  endpoint("POST", "/v1/transfers/:id/reversals", reversalParams, async (change, params, id) => {
    const transfer = await change.read("transfer", id);
    const left = transfer.amount - amountReversed(transfer);
    const reversal = { ...params, id: `trr_${newId()}`, created: now(), amount: params.amount ?? left };
    if (left === 0) throw invalid(`The transfer ${id} is already fully reversed.`);
    if (reversal.amount > left) throw invalid(`Only ${left} is left to reverse.`, { param: "amount" });

    return reversalObject(
      reversal,
      change.save({ ...transfer, reversals: [reversal, ...transfer.reversals] }),
    );
  }),

  endpoint("GET", "/v1/transfers/:id/reversals", pageParams, async (change, page, id) => {
    const transfer = await change.read("transfer", id);
    const start = transfer.reversals.findIndex((reversal) => reversal.id === page.starting_after) + 1;
    const reversals = transfer.reversals.slice(start).map((reversal) => reversalObject(reversal, transfer));
    return listObject(`/v1/transfers/${id}/reversals`, reversals, page.limit);
  }),
];
