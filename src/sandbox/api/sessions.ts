import { z } from "zod";
import { currencyOf } from "@/lib/currencies";
import { MAX_AMOUNT } from "@/lib/limits";
import { sum } from "@/lib/money";
import { SHIPPING_COUNTRIES } from "@/modules/payments/countries";
import { expireSession, readSession } from "../actions/sessions";
import { invalid } from "../errors";
import { paymentIntentObject } from "../objects/payment-intent";
import { sessionObject } from "../objects/session";
import { newRecord, now, type Session } from "../store/records";
import { type Endpoint, endpoint } from "./endpoint";
import { currency, flag, integer, list, metadata, noParams, text, transferGroup, webAddress } from "./params";

const SHORTEST_LIFE: number = 30 * 60;
const LONGEST_LIFE: number = 24 * 60 * 60;

const lineItem = z.strictObject({
  quantity: integer(1, 999_999),
  price_data: z.strictObject({
    currency,
    unit_amount: integer(0, MAX_AMOUNT),
    product_data: z.strictObject({ name: text, description: text.optional() }),
  }),
});

const createParams = z.strictObject({
  mode: z.literal("payment"),
  line_items: list(lineItem, 100),
  success_url: webAddress,
  cancel_url: webAddress.optional(),
  client_reference_id: z.string().max(200).optional(),
  customer_email: z.email({ pattern: z.regexes.unicodeEmail }).optional(),
  expires_at: integer(0, Number.MAX_SAFE_INTEGER).optional(),
  metadata,
  payment_intent_data: z.strictObject({ metadata, transfer_group: transferGroup.optional() }).optional(),
  adaptive_pricing: z.strictObject({ enabled: flag }).optional(),
  shipping_address_collection: z
    .strictObject({
      allowed_countries: list(z.enum(SHIPPING_COUNTRIES, "is not a country that Stripe ships to"), 250),
    })
    .optional(),
});

const readParams = z.strictObject({ expand: list(z.literal("payment_intent"), 20).optional() });

function priceItems(lines: z.infer<typeof lineItem>[]): Pick<Session, "items" | "amount" | "currency"> {
  const [currency, ...others] = new Set(lines.map((line) => line.price_data.currency));
  if (!currency || others.length > 0) throw invalid("All line items must have the same currency.");

  const items = lines.map(({ quantity, price_data }) => ({
    ...price_data.product_data,
    unitAmount: price_data.unit_amount,
    quantity,
  }));
  const amount = sum(items.map((item) => item.unitAmount * item.quantity));
  const { minimumCharge } = currencyOf(currency.toUpperCase());
  if (amount < minimumCharge) {
    throw invalid(`The total must be at least ${minimumCharge} (${currency}).`, { code: "amount_too_small" });
  }
  if (amount > MAX_AMOUNT) {
    throw invalid(`The total must be at most ${MAX_AMOUNT} (${currency}).`, { code: "amount_too_large" });
  }
  return { items, amount, currency };
}

function newSession(params: z.infer<typeof createParams>): Session {
  const expiresAt = params.expires_at ?? now() + LONGEST_LIFE;
  const life = expiresAt - Date.now() / 1000;
  if (life < SHORTEST_LIFE || life > LONGEST_LIFE) {
    throw invalid("`expires_at` must lie 30 minutes to 24 hours after creation.", { param: "expires_at" });
  }
  return {
    ...newRecord("session"),
    ...priceItems(params.line_items),
    status: "open",
    dueAt: expiresAt,
    expiresAt,
    email: params.customer_email,
    clientReference: params.client_reference_id,
    successUrl: params.success_url,
    cancelUrl: params.cancel_url,
    metadata: params.metadata,
    paymentMetadata: params.payment_intent_data?.metadata ?? {},
    transferGroup: params.payment_intent_data?.transfer_group,
    countries: params.shipping_address_collection?.allowed_countries,
  };
}

export const SESSION_ENDPOINTS: Endpoint[] = [
  endpoint("POST", "/v1/checkout/sessions", createParams, (change, params) =>
    sessionObject(change.save(newSession(params)), change.sandbox.origin),
  ),

  endpoint("GET", "/v1/checkout/sessions/:id", readParams, async (change, { expand }, id) => {
    const session = await readSession(change, id);
    const object = sessionObject(session, change.sandbox.origin);
    return expand ? { ...object, payment_intent: paymentIntentObject(session) } : object;
  }),

  endpoint("POST", "/v1/checkout/sessions/:id/expire", noParams, async (change, _params, id) =>
    sessionObject(expireSession(change, await readSession(change, id)), change.sandbox.origin),
  ),
];
