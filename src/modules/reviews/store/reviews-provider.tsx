"use client";

import { type Context, createContext, type ReactNode, use, useEffect, useState } from "react";
import { useStore } from "zustand";
import { useViewer } from "@/modules/auth/hooks/use-viewer";
import { reviewsServer } from "./reviews-server";
import {
  createReviewsStore,
  type ReviewsSnapshot,
  type ReviewsState,
  type ReviewsStore,
} from "./reviews-store";

const ReviewsContext: Context<ReviewsStore | null> = createContext<ReviewsStore | null>(null);

type Props = { productId: string; snapshot: ReviewsSnapshot; children: ReactNode };

/** Makes one product's store. Key it by the product, so that the next one gets a store of its own. */
export function ReviewsProvider({ productId, snapshot, children }: Props): ReactNode {
  const [store] = useState(() => createReviewsStore(snapshot, reviewsServer(productId)));
  const viewerId = useViewer()?.id;

  useEffect(() => {
    void store.getState().identify(viewerId !== undefined);
  }, [store, viewerId]);

  return <ReviewsContext value={store}>{children}</ReviewsContext>;
}

export function useReviews<Selected>(selector: (state: ReviewsState) => Selected): Selected {
  const store = use(ReviewsContext);
  if (!store) throw new Error("useReviews needs a ReviewsProvider above it.");
  return useStore(store, selector);
}
