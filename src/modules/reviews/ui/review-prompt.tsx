"use client";

import dynamic from "next/dynamic";
import type { ComponentType, ReactNode } from "react";
import { useReviews } from "../store/reviews-provider";

// Few visitors can review, so the others never load the form.
const ReviewEditor: ComponentType = dynamic(
  () => import("./review-editor").then((module) => module.ReviewEditor),
  {
    loading: () => null,
  },
);

/** As tall with the button as without, so that nothing moves when a buyer is recognised. */
export function ReviewPrompt(): ReactNode {
  const mayReview = useReviews((state) => state.reviewer?.mayReview);

  return (
    <div className="min-h-11">
      {mayReview ? (
        <ReviewEditor />
      ) : (
        <p className="py-3 text-sm text-muted-foreground">Only people who bought this can review it.</p>
      )}
    </div>
  );
}
