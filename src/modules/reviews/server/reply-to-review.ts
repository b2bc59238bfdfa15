import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { transaction } from "@/lib/db/transaction";
import { notFoundError } from "@/lib/errors";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { parseInput, userText } from "@/lib/validation";
import { tenants } from "@/modules/tenants/schema";
import { productRoute } from "@/modules/tenants/urls";
import { MAX_REVIEW_LENGTH } from "../review";
import { reviews } from "../schema";

const replySchema = z.object({ reply: userText(MAX_REVIEW_LENGTH) });

/** Sets the seller's public answer to a review of their shop. An empty one takes it away. */
export async function replyToReview(tenantId: string, reviewId: string, text: string): Promise<void> {
  const { reply } = parseInput(replySchema, { reply: text });

  await transaction(async (tx) => {
    const [review] = await tx
      .update(reviews)
      .set({ reply: reply || null })
      .from(tenants)
      .where(and(eq(reviews.id, reviewId), eq(reviews.tenantId, tenantId), eq(tenants.id, tenantId)))
      .returning({ productId: reviews.productId, shop: tenants.slug });
    if (!review) throw notFoundError("review");
    await invalidatePages(tx, [productRoute(review.shop, review.productId)]);
  });
}
