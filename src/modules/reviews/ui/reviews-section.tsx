import type { ReactNode } from "react";
import { RatingSummary } from "./rating-summary";
import { ReviewList } from "./review-list";
import { ReviewPrompt } from "./review-prompt";

export function ReviewsSection({ shopName }: { shopName: string }): ReactNode {
  return (
    <section id="reviews" aria-labelledby="reviews-title" className="drawn-later rounded-lg border bg-white">
      <div className="flex flex-col gap-4 p-4 sm:p-6">
        <h2 id="reviews-title" className="text-2xl font-bold tracking-tight">
          Reviews
        </h2>
        <RatingSummary />
        <ReviewPrompt />
      </div>
      <ReviewList shopName={shopName} />
    </section>
  );
}
