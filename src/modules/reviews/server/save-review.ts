import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/lib/db/client";
import { AppError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { parseInput, userText } from "@/lib/validation";
import type { Viewer } from "@/modules/auth/viewer";
import { ownedProductIds } from "@/modules/orders/server/ownership";
import { products } from "@/modules/products/schema";
import { tenants } from "@/modules/tenants/schema";
import { MAX_REVIEW_LENGTH, type Reviewer, type ReviewInput, type Spread } from "../review";
import { reviews } from "../schema";
import { changeReviews } from "./change-reviews";
import { findOwnReview } from "./read-reviews";

const CHOOSE_STARS: string = "Choose one to five stars.";

export const reviewInputSchema = z.object({
  rating: z.int(CHOOSE_STARS).min(1, CHOOSE_STARS).max(5, CHOOSE_STARS),
  text: userText(MAX_REVIEW_LENGTH).default(""),
}) satisfies z.ZodType<ReviewInput>;

async function sells(viewer: Viewer, productId: string): Promise<boolean> {
  const rows = await db()
    .select({ id: products.id })
    .from(products)
    .innerJoin(tenants, eq(tenants.id, products.tenantId))
    .where(and(eq(products.id, productId), eq(tenants.ownerId, viewer.id)));
  return rows.length > 0;
}

export async function findReviewer(viewer: Viewer, productId: string): Promise<Reviewer> {
  const [owned, review, isSeller] = await Promise.all([
    ownedProductIds(viewer, [productId]),
    findOwnReview(viewer.id, productId),
    sells(viewer, productId),
  ]);
  const hasBought = owned.has(productId);
  // A refund ends ownership, but must not freeze what its buyer wrote.
  const mayReview = !isSeller && (hasBought || review !== null);
  return { name: viewer.name, hasBought, mayReview, review };
}

/** Writes a buyer's one review of a product, or replaces it. Returns the product's new spread of stars. */
export async function saveReview(
  viewer: Viewer,
  productId: string,
  input: ReviewInput,
  createdAt?: Date,
): Promise<Spread> {
  const { rating, text } = parseInput(reviewInputSchema, input);
  const { mayReview, hasBought } = await findReviewer(viewer, productId);
  if (!mayReview) {
    throw hasBought
      ? new AppError(403, "own_product", "You cannot review a product of your own shop.")
      : new AppError(403, "not_bought", "Only someone who bought this product can review it.");
  }

  return changeReviews(productId, (tx, tenantId) =>
    tx
      .insert(reviews)
      .values({ id: newId(createdAt), productId, tenantId, userId: viewer.id, rating, text, createdAt })
      .onConflictDoUpdate({ target: [reviews.userId, reviews.productId], set: { rating, text } }),
  );
}
