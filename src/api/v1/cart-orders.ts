import { createRoute, z } from "@hono/zod-openapi";
import type { CartOrder } from "@/modules/checkout/remote/answers";
import { ORDER_STATUSES } from "@/modules/orders/order";
import { listOrdersOfCart } from "@/modules/orders/server/orders-of-cart";
import { answer, createRouter, jsonBody, type Router, refusal } from "../router";
import { cartIdSchema, storedCartId } from "./cart-id";

export const cartOrderRoutes: Router = createRouter();

const orderSchema = z.object({
  id: z.string(),
  status: z.enum(ORDER_STATUSES),
  lines: z.array(z.object({ productId: z.string(), variantId: z.string() })),
}) satisfies z.ZodType<CartOrder>;

cartOrderRoutes.openapi(
  createRoute({
    method: "post",
    path: "/api/v1/orders/lookup",
    tags: ["Buying"],
    summary: "List a cart's orders",
    request: { body: jsonBody(z.object({ cartId: cartIdSchema }), "The cart") },
    responses: {
      200: answer(z.object({ items: z.array(orderSchema) }), "Its last 20 orders, newest first"),
      422: refusal("The request is not valid"),
    },
  }),
  async (context) =>
    context.json({ items: await listOrdersOfCart(storedCartId(context.req.valid("json").cartId)) }, 200),
);
