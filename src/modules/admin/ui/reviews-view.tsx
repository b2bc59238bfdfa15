import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { SearchForm } from "@/components/ui/search-form";
import { formatDate } from "@/lib/dates";
import type { ListedReview } from "@/modules/reviews/server/read-reviews";
import { productUrl } from "@/modules/tenants/urls";
import { hideReviewAction } from "../actions";
import { ActionButton } from "./action-button";
import { Listing, type ListProps, RowText, ShowFilter } from "./listing";

function reviewRow(review: ListedReview): ReactNode {
  const verb = review.hidden ? "Show" : "Hide";
  return (
    <>
      <RowText
        title={
          <a href={productUrl(review.shop, review.productId)} className="hover:underline">
            {review.productName}
          </a>
        }
      >
        {review.rating} of 5 · {review.author} · {formatDate(review.createdAt)}
        <p className="mt-1 text-base whitespace-pre-line text-black">{review.text}</p>
        {review.reply && <p className="mt-1 whitespace-pre-line">The seller replied: {review.reply}</p>}
      </RowText>
      {review.hidden && <Badge variant="destructive">Hidden</Badge>}
      <ActionButton
        action={hideReviewAction.bind(null, review.id, !review.hidden)}
        done={`The review is ${review.hidden ? "shown again" : "hidden"}.`}
        aria-label={`${verb} the review by ${review.author}`}
      >
        {verb}
      </ActionButton>
    </>
  );
}

export function ReviewsView({ page, query }: ListProps<ListedReview>): ReactNode {
  return (
    <>
      <SearchForm label="Words, or a product's link or ID" value={query.q}>
        <ShowFilter value={query.show} options={{ hidden: "Hidden" }} />
      </SearchForm>
      <Listing page={page} query={query} things="reviews" row={reviewRow} />
    </>
  );
}
