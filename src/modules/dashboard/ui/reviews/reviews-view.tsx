import { StarIcon } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { formatDate } from "@/lib/dates";
import type { ShopViewProps } from "@/modules/dashboard/page-props";
import { dashboardUrl } from "@/modules/dashboard/urls";
import { Stars } from "@/modules/products/ui/stars";
import { type ListedReview, listShopReviews } from "@/modules/reviews/server/read-reviews";
import { Row, RowList } from "../row-list";
import { ReplyButton } from "./reply-button";

export async function ReviewsView({ shop, query }: ShopViewProps): Promise<ReactNode> {
  const { items, nextCursor } = await listShopReviews(shop.id, query.cursor);

  return (
    <>
      <PageHeader
        title="Reviews"
        description="Only those who bought a product can review it. Your replies are public."
      />
      {items.length === 0 ? (
        <EmptyState
          icon={<StarIcon />}
          title="No reviews yet"
          description="They will show here, newest first."
        />
      ) : (
        <RowList label="Reviews">
          {items.map((review) => (
            <ReviewRow key={review.id} review={review} />
          ))}
        </RowList>
      )}
      <Pager query={query} nextCursor={nextCursor} />
    </>
  );
}

function ReviewRow({ review }: { review: ListedReview }): ReactNode {
  const { id, shop, author, reply } = review;

  return (
    <Row>
      <div className="flex min-w-0 grow flex-col gap-x-6 gap-y-3 py-1 sm:flex-row">
        <div className="flex min-w-0 grow flex-col gap-2">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <Stars value={review.rating} />
            <Link
              href={dashboardUrl(shop, `/products/${review.productId}`)}
              className="font-semibold hover:link"
            >
              {review.productName}
            </Link>
          </div>
          {review.text && <p className="whitespace-pre-line">{review.text}</p>}
          <p className="text-sm text-muted-foreground">
            {author} · {formatDate(review.createdAt)}
          </p>
          {reply && (
            <p className="rounded-md bg-pink-soft px-3 py-2 whitespace-pre-line">
              <b>Your reply:</b> {reply}
            </p>
          )}
        </div>
        <ReplyButton slug={shop} reviewId={id} author={author} reply={reply} />
      </div>
    </Row>
  );
}
