"use client";

import { type ReactNode, useRef } from "react";
import { Button } from "@/components/ui/button";
import { useReviews } from "../store/reviews-provider";
import { ownReview } from "../store/reviews-store";
import { ReviewForm } from "./review-form";

/** The row is as tall with its button as without, so that nothing moves when a buyer is recognised. */
export function ReviewEditor(): ReactNode {
  const mayReview = useReviews((state) => state.reviewer?.mayReview);
  const review = useReviews(ownReview);
  const draft = useReviews((state) => state.draft);
  const isSaving = useReviews((state) => state.pending !== null);
  const setDraft = useReviews((state) => state.setDraft);
  const opener = useRef<HTMLButtonElement>(null);

  function open(): void {
    if (!draft && !isSaving) setDraft({ rating: review?.rating ?? 0, text: review?.text ?? "" });
  }

  return (
    <>
      <div className="flex h-11 items-center justify-between gap-3">
        <p className="text-sm text-muted-foreground">
          {review?.hidden ? "The marketplace has hidden your review." : "Only buyers can review."}
        </p>
        {mayReview && (
          <Button
            ref={opener}
            variant="elevated"
            aria-expanded={draft !== null}
            aria-disabled={isSaving}
            onClick={open}
          >
            {review ? "Edit your review" : "Write a review"}
          </Button>
        )}
      </div>
      {mayReview && draft && <ReviewForm draft={draft} onClose={() => opener.current?.focus()} />}
    </>
  );
}
