import type Stripe from "stripe";
import { z } from "zod";
import { refundCharge } from "../actions/refunds";
import { chargeObject } from "../objects/charge";
import { disputeObject } from "../objects/dispute";
import { refundObject } from "../objects/refund";
import { type Endpoint, endpoint } from "./endpoint";
import { listEndpoint } from "./lists";
import { amount, metadata, noParams, text } from "./params";

const refundParams = z.strictObject({ charge: text, amount: amount.optional(), metadata });

export const CHARGE_ENDPOINTS: Endpoint[] = [
  listEndpoint("charge", "transfer_group", chargeObject),
  listEndpoint("refund", "charge", refundObject),
  listEndpoint("dispute", "charge", disputeObject),

  endpoint("GET", "/v1/charges/:id", noParams, async (change, _params, id) =>
    chargeObject(await change.read("charge", id)),
  ),

  endpoint("POST", "/v1/refunds", refundParams, async (change, params) =>
    refundObject(refundCharge(change, await change.read("charge", params.charge, "charge"), params)),
  ),

  // The sandbox keeps no balance. This is the call that tries a key.
  endpoint("GET", "/v1/balance", noParams, ({ sandbox }): Stripe.Balance => {
    const nothing = [{ amount: 0, currency: sandbox.currency.toLowerCase() }];
    return { object: "balance", available: nothing, pending: nothing, livemode: false };
  }),
];
