import { z } from "zod";
import { notFoundError } from "@/lib/errors";
import { parseInput, userText } from "@/lib/validation";
import { findProduct } from "@/modules/products/server/read-products";
import { listProductReviews } from "@/modules/reviews/server/read-reviews";
import { suggestProducts } from "@/modules/storefront/server/suggestions";
import { createRouter, type Router } from "../router";

const suggestionQuery = z.object({ q: userText(500).default(""), shop: userText(100).optional() });

export const storefrontRoutes: Router = createRouter();

storefrontRoutes.get("/api/suggestions", async (context) => {
  const { q, shop } = parseInput(suggestionQuery, context.req.query());
  return context.json({ items: await suggestProducts(q, shop) });
});

storefrontRoutes.get("/api/products/:id/reviews", async (context) => {
  const product = await findProduct(context.req.param("id"));
  if (!product) throw notFoundError("product");
  return context.json(await listProductReviews(product.id, context.req.query("cursor")));
});
