import { createRoute, z } from "@hono/zod-openapi";
import { notFoundError } from "@/lib/errors";
import { marketplaceUrl } from "@/lib/public-settings";
import { ORDER_STATUSES, receiptUrl } from "@/modules/orders/order";
import { findOrderSummary, type OrderSummary } from "@/modules/orders/server/find-order";
import { cancelOrder } from "@/modules/orders/server/settle-order";
import { isOutcomeUnknown } from "@/modules/payments/errors";
import { answer, createRouter, type Router, refusal } from "../router";

export const orderRoutes: Router = createRouter();

const orderSchema = z
  .object({ id: z.string(), status: z.enum(ORDER_STATUSES), total: z.int(), currency: z.string() })
  .meta({ id: "Order" });

async function requireOrder(id: string, token: string | undefined): Promise<OrderSummary> {
  const order = await findOrderSummary(id, token);
  if (!order) throw notFoundError("order");
  return order;
}

orderRoutes.openapi(
  createRoute({
    method: "get",
    path: "/api/v1/orders/{id}",
    tags: ["Buying"],
    summary: "Read an order's status",
    request: {
      params: z.object({ id: z.string() }),
      query: z.object({ token: z.string().optional().describe("From the checkout") }),
    },
    responses: { 200: answer(orderSchema, "The order"), 404: refusal("No order has this ID and token") },
  }),
  async (context) => {
    const order = await requireOrder(context.req.valid("param").id, context.req.valid("query").token);
    const { id, status, total, currency } = order;
    return context.json({ id, status, total, currency }, 200, { "cache-control": "no-store" });
  },
);

// The payment page's way back. It is a link that Stripe shows, so it has to be a GET.
orderRoutes.get("/api/orders/:id/back", async (context) => {
  const { id, token } = await requireOrder(context.req.param("id"), context.req.query("token"));
  await cancelOrder(id).catch((error: unknown) => {
    // The buyer still gets back, and the session expires by itself.
    if (!isOutcomeUnknown(error)) throw error;
  });
  const order = await requireOrder(id, token);
  const paid = order.status === "paid" || order.status === "refunded";
  return context.redirect(paid ? receiptUrl(order) : (order.cancelUrl ?? marketplaceUrl("/cart")), 303);
});
