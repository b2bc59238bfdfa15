import { createRoute, z } from "@hono/zod-openapi";
import { notFoundError } from "@/lib/errors";
import { userText } from "@/lib/validation";
import { refundRequestSchema, refundSale } from "@/modules/orders/server/refund-sale";
import { findSale, listSales, SALES_PAGE_SIZE } from "@/modules/orders/server/sales";
import { markShipped, shipmentSchema } from "@/modules/orders/server/ship-sale";
import { answer, createRouter, jsonBody, type Router, refusal } from "../router";
import { BAD_KEY, requireKeyShop, SELLER_ROUTE } from "../seller-auth";
import { idempotencyHeaders } from "./idempotency";
import { refundJson, refundSchema, saleJson, saleSchema } from "./sale-schema";

export const sellerSaleRoutes: Router = createRouter();

const params = z.object({ id: z.string() });

sellerSaleRoutes.openapi(
  createRoute({
    ...SELLER_ROUTE,
    method: "get",
    path: "/api/v1/seller/sales",
    summary: "List the shop's sales, newest first",
    request: {
      query: z.object({
        orderId: userText(64).optional(),
        cursor: userText(64).optional(),
        limit: z.coerce.number().int().min(1).max(100).default(SALES_PAGE_SIZE),
      }),
    },
    responses: {
      200: answer(
        z.object({ items: z.array(saleSchema), nextCursor: z.string().nullable() }),
        "A page of sales",
      ),
      401: BAD_KEY,
      422: refusal("A parameter is not valid"),
    },
  }),
  async (context) => {
    const shop = await requireKeyShop(context);
    const { items, nextCursor } = await listSales(shop.id, context.req.valid("query"));
    return context.json({ items: items.map(saleJson), nextCursor }, 200);
  },
);

sellerSaleRoutes.openapi(
  createRoute({
    ...SELLER_ROUTE,
    method: "post",
    path: "/api/v1/seller/sales/{id}/refunds",
    summary: "Refund a sale, whole or in part",
    request: {
      params,
      headers: idempotencyHeaders,
      // Strict, because a misspelt `amount` would otherwise refund everything.
      body: jsonBody(
        refundRequestSchema.omit({ idempotencyKey: true }).strict(),
        "`{}` refunds all that is left",
      ),
    },
    responses: {
      201: answer(refundSchema, "The refund"),
      401: BAD_KEY,
      404: refusal("The shop has no such sale"),
      409: refusal("`refund_too_large`, with what is `left`, or `refund_refused`"),
      422: refusal("The request is not valid"),
    },
  }),
  async (context) => {
    const shop = await requireKeyShop(context);
    const refund = await refundSale(shop.id, context.req.valid("param").id, {
      ...context.req.valid("json"),
      idempotencyKey: context.req.valid("header")["idempotency-key"],
    });
    return context.json(refundJson(refund), 201);
  },
);

sellerSaleRoutes.openapi(
  createRoute({
    ...SELLER_ROUTE,
    method: "post",
    path: "/api/v1/seller/sales/{id}/shipment",
    summary: "Mark a sale as shipped, and tell its buyer",
    request: { params, body: jsonBody(shipmentSchema, "The shipment") },
    responses: {
      200: answer(saleSchema, "The sale"),
      401: BAD_KEY,
      404: refusal("The shop has no such sale"),
      409: refusal("The sale has nothing to ship"),
      422: refusal("The request is not valid"),
      429: refusal("This sale has been marked too often today"),
    },
  }),
  async (context) => {
    const shop = await requireKeyShop(context);
    const { id } = context.req.valid("param");
    await markShipped(shop.id, id, context.req.valid("json"));
    const sale = await findSale(shop.id, id);
    if (!sale) throw notFoundError("sale");
    return context.json(saleJson(sale), 200);
  },
);
