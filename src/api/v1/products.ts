import { createRoute, z } from "@hono/zod-openapi";
import { notFoundError } from "@/lib/errors";
import { listProducts } from "@/modules/products/server/list-products";
import { listQuerySchema } from "@/modules/products/server/list-query";
import { findProduct } from "@/modules/products/server/read-products";
import { answer, createRouter, type Router, refusal } from "../router";
import { productDetailsJson, productDetailsSchema, productJson, productSchema } from "./product-schema";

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
    const { items, nextCursor } = await listProducts(context.req.valid("query"));
    return context.json({ items: items.map(productJson), nextCursor }, 200);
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
