import { createRoute, z } from "@hono/zod-openapi";
import { transaction } from "@/lib/db/transaction";
import { notFoundError } from "@/lib/errors";
import { productDraftSchema } from "@/modules/products/draft";
import { requireEditableProduct } from "@/modules/products/server/read-editable";
import { findOwnProduct } from "@/modules/products/server/read-products";
import { saveProduct } from "@/modules/products/server/save-products";
import { answer, createRouter, jsonBody, type Router, refusal } from "../router";
import { BAD_KEY, requireKeyShop, SELLER_ROUTE } from "../seller-auth";
import { productDetailsJson, productDetailsSchema } from "./product-schema";

const newProductSchema = productDraftSchema.omit({ status: true, handle: true }).extend({
  published: z.boolean(),
});

const productChangesSchema = newProductSchema.partial();
const params = z.object({ id: z.string() });

async function ownProductJson(tenantId: string, id: string): Promise<z.infer<typeof productDetailsSchema>> {
  const product = await findOwnProduct(tenantId, id);
  if (!product) throw notFoundError("product");
  return productDetailsJson(product);
}

export const sellerProductRoutes: Router = createRouter();

sellerProductRoutes.openapi(
  createRoute({
    ...SELLER_ROUTE,
    method: "post",
    path: "/api/v1/seller/products",
    summary: "Make a product",
    request: { body: jsonBody(newProductSchema, "The product. Prices are in minor units") },
    responses: {
      201: answer(productDetailsSchema, "The new product"),
      401: BAD_KEY,
      422: refusal("A field is not valid"),
    },
  }),
  async (context) => {
    const shop = await requireKeyShop(context);
    const { published, ...draft } = context.req.valid("json");
    const status = published ? "published" : "draft";
    const { id } = await transaction((tx) => saveProduct(tx, shop, { ...draft, status }));
    return context.json(await ownProductJson(shop.id, id), 201);
  },
);

sellerProductRoutes.openapi(
  createRoute({
    ...SELLER_ROUTE,
    method: "get",
    path: "/api/v1/seller/products/{id}",
    summary: "Read one of the shop's products, published or not",
    request: { params },
    responses: {
      200: answer(productDetailsSchema, "The product"),
      401: BAD_KEY,
      404: refusal("The shop has no such product"),
    },
  }),
  async (context) => {
    const shop = await requireKeyShop(context);
    return context.json(await ownProductJson(shop.id, context.req.valid("param").id), 200);
  },
);

sellerProductRoutes.openapi(
  createRoute({
    ...SELLER_ROUTE,
    method: "patch",
    path: "/api/v1/seller/products/{id}",
    summary: "Change a product",
    description:
      "What is left out stays as it is. `variants` replaces the list: an entry takes over the variant with its " +
      "`id`, else its `sku`, else its `name`. Send `stockWas` with `stock` to apply only the difference.",
    request: { params, body: jsonBody(productChangesSchema, "The fields to change") },
    responses: {
      200: answer(productDetailsSchema, "The changed product"),
      401: BAD_KEY,
      404: refusal("The shop has no such product"),
      409: refusal("A variant's `id` is not one of this product's"),
      422: refusal("A field is not valid"),
    },
  }),
  async (context) => {
    const shop = await requireKeyShop(context);
    const { id } = context.req.valid("param");
    const { published, ...changes } = context.req.valid("json");
    await transaction(async (tx) => {
      const archived = (await requireEditableProduct(tx, shop.id, id)).status === "archived";
      const unpublished = published === false && !archived ? "draft" : undefined;
      await saveProduct(tx, shop, { ...changes, id, status: published ? "published" : unpublished });
    });
    return context.json(await ownProductJson(shop.id, id), 200);
  },
);
