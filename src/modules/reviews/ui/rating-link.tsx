"use client";

import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { Stars } from "@/modules/products/ui/stars";
import { countLabel, totalsOf } from "../review";
import { useReviews } from "../store/reviews-provider";
import { shownSpread } from "../store/reviews-store";

export function RatingLink(): ReactNode {
  const { count, average } = totalsOf(useReviews(useShallow(shownSpread)));
  if (count === 0) return <p className="text-muted-foreground">No reviews yet</p>;

  return (
    <a href="#reviews" className="flex w-fit items-center gap-2">
      <Stars value={average} />
      <span className="link">{countLabel(count)}</span>
    </a>
  );
}
