import { createRoute, z } from "@hono/zod-openapi";
import { notFoundError } from "@/lib/errors";
import { pageCache } from "@/lib/page-cache/page-cache";
import { listProducts } from "@/modules/products/server/list-products";
import { type ListQuery, listQuerySchema } from "@/modules/products/server/list-query";
import { findProduct } from "@/modules/products/server/read-products";
import { PRODUCT_LIST_PATH } from "@/modules/tenants/server/pages";
import { answer, createRouter, type Router, refusal } from "../router";
import { productDetailsJson, productDetailsSchema, productJson, productSchema } from "./product-schema";

// Changes drop a cached list at once; only the best-selling order waits this long.
const LIST_LIFETIME_SECONDS: number = 10;

async function listJson(query: ListQuery): Promise<string> {
  const { items, nextCursor } = await listProducts(query);
  return JSON.stringify({ items: items.map(productJson), nextCursor });
}

async function cachedListJson(query: ListQuery): Promise<string> {
  const key = `list ${JSON.stringify(query)}`;
  const cached = pageCache().get(key);
  if (typeof cached === "string") return cached;

  const renderedAt = pageCache().version;
  const value = await listJson(query);
  pageCache().set(key, {
    path: PRODUCT_LIST_PATH,
    value,
    bytes: value.length,
    renderedAt,
    seconds: LIST_LIFETIME_SECONDS,
  });
  return value;
}

export const productRoutes: Router = createRouter();

productRoutes.openapi(
  createRoute({
    method: "get",
    path: "/api/v1/products",
    tags: ["Catalogue"],
    summary: "List or search products",
    request: { query: listQuerySchema },
    responses: {
      200: answer(
        z.object({ items: z.array(productSchema), nextCursor: z.string().nullable() }),
        "A page of products",
      ),
      422: refusal("A parameter is not valid"),
    },
  }),
  async (context) => {
    const query = context.req.valid("query");
    const body = await (query.q ? listJson(query) : cachedListJson(query));
    return new Response(body, { headers: { "content-type": "application/json" } });
  },
);

productRoutes.openapi(
  createRoute({
    method: "get",
    path: "/api/v1/products/{id}",
    tags: ["Catalogue"],
    summary: "Read a product",
    request: { params: z.object({ id: z.string() }) },
    responses: {
      200: answer(productDetailsSchema, "The product"),
      404: refusal("No such product is on sale"),
    },
  }),
  async (context) => {
    const product = await findProduct(context.req.valid("param").id);
    if (!product) throw notFoundError("product");
    return context.json(productDetailsJson(product), 200);
  },
);
