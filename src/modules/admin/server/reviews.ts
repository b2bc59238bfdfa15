import type { Page, PageQuery } from "@/lib/db/paging";
import { type ListedReview, listAllReviews } from "@/modules/reviews/server/read-reviews";
import { productIdIn } from "./products";

export function listModeratedReviews({
  q = "",
  show,
  cursor,
}: PageQuery & { show?: string }): Promise<Page<ListedReview>> {
  const productId = productIdIn(q);
  return listAllReviews({
    productId,
    words: productId ? undefined : q.trim(),
    onlyHidden: show === "hidden",
    cursor,
  });
}
