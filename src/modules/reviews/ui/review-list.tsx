"use client";

import { type ReactNode, useTransition } from "react";
import { useShallow } from "zustand/react/shallow";
import { ScriptButton } from "@/components/ui/script-button";
import { toast } from "@/components/ui/toast";
import { messageOf } from "@/lib/errors";
import { Stars } from "@/modules/products/ui/stars";
import type { Review } from "../review";
import { useReviews } from "../store/reviews-provider";
import { shownReviews } from "../store/reviews-store";

export function ReviewList({ shopName }: { shopName: string }): ReactNode {
  const reviews = useReviews(useShallow(shownReviews));
  const hasMore = useReviews((state) => state.nextCursor !== null);
  const loadMore = useReviews((state) => state.loadMore);
  const [isLoading, startLoading] = useTransition();

  return (
    <>
      {reviews.map((review) => (
        <ReviewItem key={review.id} review={review} shopName={shopName} />
      ))}
      {hasMore && (
        <div className="border-t p-4 sm:px-6">
          <ScriptButton
            variant="elevated"
            className="w-full"
            onClick={() => startLoading(() => loadMore().catch((error) => toast(messageOf(error))))}
          >
            {isLoading ? "Loading…" : "Show more reviews"}
          </ScriptButton>
        </div>
      )}
    </>
  );
}

function ReviewItem({ review, shopName }: { review: Review; shopName: string }): ReactNode {
  return (
    <article className="flex flex-col gap-2 border-t p-4 wrap-anywhere sm:p-6">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <Stars value={review.rating} />
        <h3 className="font-bold">{review.author}</h3>
        <time dateTime={review.createdAt} className="text-sm text-muted-foreground">
          {review.dateLabel}
        </time>
      </div>
      {review.text && <p className="whitespace-pre-line">{review.text}</p>}
      {review.reply && (
        <div className="mt-1 rounded-md border-l-4 border-pink bg-background px-4 py-3">
          <p className="text-sm font-bold">Reply from {shopName}</p>
          <p className="whitespace-pre-line">{review.reply}</p>
        </div>
      )}
    </article>
  );
}
