import { createRoute, z } from "@hono/zod-openapi";
import type { Context } from "hono";
import { AppError, isAppError } from "@/lib/errors";
import { clientAddress } from "@/lib/rate-limit/rate-limit";
import { checkoutInputSchema, quoteInputSchema } from "@/modules/checkout/server/checkout-input";
import { type Asker, quoteCart } from "@/modules/checkout/server/quote-cart";
import { startCheckout } from "@/modules/checkout/server/start-checkout";
import { answer, createRouter, jsonBody, type Router, refusal } from "../router";
import { cartIdSchema, storedCartId } from "./cart-id";
import { idempotencyHeaders } from "./idempotency";
import { quoteJson, quoteSchema } from "./quote-schema";

export const checkoutRoutes: Router = createRouter();

const cartId: z.ZodOptional<z.ZodString> = cartIdSchema.optional();

function askerOf(context: Context, body: { cartId?: string }): Asker {
  return {
    cartId: body.cartId && storedCartId(body.cartId),
    clientAddress: clientAddress(context.req.raw.headers),
  };
}

/** The pages' form of a quote is not part of the public API; the new total is. */
function withoutQuote(error: unknown): never {
  if (!isAppError(error)) throw error;
  const { quote: _, ...details } = error.details;
  throw new AppError(error.status, error.code, error.message, details);
}

checkoutRoutes.openapi(
  createRoute({
    method: "post",
    path: "/api/v1/quotes",
    tags: ["Buying"],
    summary: "Price a cart",
    request: { body: jsonBody(quoteInputSchema.extend({ cartId }), "The cart") },
    responses: {
      200: answer(quoteSchema, "The quote. A line or a code with a problem is left out of its total"),
      422: refusal("The request is not valid"),
      429: refusal("Too many discount codes were tried"),
    },
  }),
  async (context) => {
    const body = context.req.valid("json");
    return context.json(quoteJson(await quoteCart({ ...body, ...askerOf(context, body) })), 200);
  },
);

checkoutRoutes.openapi(
  createRoute({
    method: "post",
    path: "/api/v1/checkouts",
    tags: ["Buying"],
    summary: "Start a checkout",
    request: {
      headers: idempotencyHeaders,
      body: jsonBody(checkoutInputSchema.extend({ cartId }), "The buyer and the cart"),
    },
    responses: {
      201: answer(
        z.object({
          orderId: z.string(),
          token: z.string().describe("Opens the order and its downloads"),
          url: z.string().describe("The payment page, or the receipt of a free order"),
        }),
        "The order is waiting to be paid, or was free",
      ),
      409: refusal(
        "`out_of_stock`, `unavailable`, `invalid_discount`, `already_paid`, or `price_changed` with the new `total`",
      ),
      422: refusal("The request is not valid, or its total cannot be charged"),
      429: refusal("Too many checkouts were started"),
      502: refusal("The payment service refused the order; nothing is held"),
      503: refusal("The payment service is not answering; nothing is held"),
    },
  }),
  async (context) => {
    const body = context.req.valid("json");
    const idempotencyKey = context.req.valid("header")["idempotency-key"];
    const checkout = await startCheckout({ ...body, ...askerOf(context, body), idempotencyKey }).catch(
      withoutQuote,
    );
    return context.json(checkout, 201);
  },
);
