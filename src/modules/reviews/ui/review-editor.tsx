import { type ReactNode, useRef } from "react";
import { Button } from "@/components/ui/button";
import { useReviews } from "../store/reviews-provider";
import { ownReview } from "../store/reviews-store";
import { ReviewForm } from "./review-form";

export function ReviewEditor(): ReactNode {
  const review = useReviews(ownReview);
  const draft = useReviews((state) => state.draft);
  const isSaving = useReviews((state) => state.pending !== null);
  const setDraft = useReviews((state) => state.setDraft);
  const opener = useRef<HTMLButtonElement>(null);

  function open(): void {
    if (!draft && !isSaving) setDraft({ rating: review?.rating ?? 0, text: review?.text ?? "" });
  }

  return (
    <div className="flex flex-col gap-4">
      <div className="flex items-center gap-3">
        <Button
          ref={opener}
          variant="elevated"
          aria-expanded={draft !== null}
          aria-disabled={isSaving}
          onClick={open}
        >
          {review ? "Edit your review" : "Write a review"}
        </Button>
        <p role="status" className="text-sm text-muted-foreground">
          {isSaving ? "Saving…" : review?.hidden && "The marketplace has hidden it."}
        </p>
      </div>
      {draft && <ReviewForm draft={draft} onClose={() => opener.current?.focus()} />}
    </div>
  );
}
