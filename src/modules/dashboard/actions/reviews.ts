"use server";

import type { ActionResult } from "@/lib/action-result";
import { replyToReview } from "@/modules/reviews/server/reply-to-review";
import { asOwner } from "../server/current-shop";
import { parseId } from "../server/typed-values";

export async function replyToReviewAction(
  slug: string,
  reviewId: string,
  text: string,
): Promise<ActionResult> {
  return asOwner(slug, (shop) => replyToReview(shop.id, parseId(reviewId), text));
}
