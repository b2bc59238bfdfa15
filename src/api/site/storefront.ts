import { z } from "zod";
import { notFoundError } from "@/lib/errors";
import { enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { parseInput, userText } from "@/lib/validation";
import { requireSignedIn } from "@/modules/auth/server/session";
import { findProduct } from "@/modules/products/server/read-products";
import { countStars, listProductReviews } from "@/modules/reviews/server/read-reviews";
import { findReviewer, reviewInputSchema, saveReview } from "@/modules/reviews/server/save-review";
import { suggestProducts } from "@/modules/storefront/server/suggestions";
import { createRouter, type Router } from "../router";
import { jsonInput } from "./json-input";
import { PERSONAL } from "./personal";

const REVIEWING: RateLimit = { name: "review", max: 60, seconds: 600 };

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

storefrontRoutes.get("/api/products/:id/reviews/mine", async (context) => {
  const viewer = await requireSignedIn(context.req.raw.headers);
  const productId = context.req.param("id");
  const [reviewer, spread] = await Promise.all([findReviewer(viewer, productId), countStars(productId)]);
  return context.json({ reviewer, spread }, 200, PERSONAL);
});

storefrontRoutes.put("/api/products/:id/reviews/mine", async (context) => {
  const viewer = await requireSignedIn(context.req.raw.headers);
  await enforceRateLimit(REVIEWING, viewer.id);

  const productId = context.req.param("id");
  const input = await jsonInput(context, reviewInputSchema);
  const spread = await saveReview(viewer, productId, input);
  return context.json({ reviewer: await findReviewer(viewer, productId), spread }, 200, PERSONAL);
});
