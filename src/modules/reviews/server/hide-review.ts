import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { notFoundError } from "@/lib/errors";
import { reviews } from "../schema";
import { changeReviews } from "./change-reviews";

/** For operators. A hidden review leaves the page and the average, and stays hidden when it is edited. */
export async function setReviewHidden(reviewId: string, hidden: boolean): Promise<void> {
  const isThisReview = eq(reviews.id, reviewId);
  const [review] = await db().select({ productId: reviews.productId }).from(reviews).where(isThisReview);
  if (!review) throw notFoundError("review");

  await changeReviews(review.productId, (tx) =>
    tx
      .update(reviews)
      .set({ hiddenAt: hidden ? new Date() : null })
      .where(isThisReview),
  );
}
