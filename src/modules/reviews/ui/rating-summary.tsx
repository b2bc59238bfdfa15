"use client";

import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { Stars } from "@/modules/products/ui/stars";
import { countLabel, STARS, totalsOf } from "../review";
import { useReviews } from "../store/reviews-provider";
import { shownSpread } from "../store/reviews-store";

export function RatingSummary(): ReactNode {
  const spread = useReviews(useShallow(shownSpread));
  const { count, average } = totalsOf(spread);
  if (count === 0) return <p className="text-lg">Nobody has reviewed this yet.</p>;

  return (
    <div className="flex items-center gap-6 sm:gap-10">
      <p className="flex flex-col gap-1.5">
        <span className="text-5xl font-bold tracking-tighter sm:text-6xl">{average.toFixed(1)}</span>
        <Stars value={average} />
        <span className="text-sm text-muted-foreground">{countLabel(count)}</span>
      </p>
      <ul className="flex flex-1 flex-col-reverse gap-1 text-sm tabular-nums">
        {STARS.map((stars) => {
          const reviews = spread[stars - 1] ?? 0;
          return (
            <li key={stars} className="grid grid-cols-[3rem_1fr_2rem] items-center gap-2">
              <span>{stars === 1 ? "1 star" : `${stars} stars`}</span>
              <span className="h-3 overflow-hidden rounded-full border">
                <span className="block h-full bg-pink" style={{ width: `${(reviews / count) * 100}%` }} />
              </span>
              <span className="text-right text-muted-foreground">{reviews}</span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
