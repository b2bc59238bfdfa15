import { createStore, type StoreApi } from "zustand/vanilla";
import { messageOf } from "@/lib/errors";
import type { OwnReview, Review, Reviewer, ReviewInput, ReviewPage, Spread } from "../review";

export type Standing = { reviewer: Reviewer; spread: Spread };

/** The server, as one product's store sees it. */
export type ReviewsServer = {
  readPage(cursor: string): Promise<ReviewPage>;
  readStanding(): Promise<Standing>;
  save(input: ReviewInput): Promise<Standing>;
};

export type ReviewsSnapshot = ReviewPage & { spread: Spread };

export type ReviewsState = ReviewsSnapshot & {
  /** Null for a guest, and until the server has said who is looking. */
  reviewer: Reviewer | null;
  /** The review being saved. It lies over what the server confirmed, so taking it back is only forgetting it. */
  pending: OwnReview | null;
  /** What the form holds while it is open. */
  draft: ReviewInput | null;
  refusal: string | null;
  identify(isSignedIn: boolean): Promise<void>;
  loadMore(): Promise<void>;
  setDraft(draft: ReviewInput | null): void;
  submit(): Promise<void>;
};

export type ReviewsStore = StoreApi<ReviewsState>;

// Sorts after every real ID, so a new review comes first.
const UNSAVED_ID: string = "~";

export function createReviewsStore(snapshot: ReviewsSnapshot, server: ReviewsServer): ReviewsStore {
  let lookups = 0;

  return createStore<ReviewsState>((set, get) => ({
    ...snapshot,
    reviewer: null,
    pending: null,
    draft: null,
    refusal: null,

    async identify(isSignedIn: boolean): Promise<void> {
      const lookup = ++lookups;
      const standing = isSignedIn ? await server.readStanding().catch(() => undefined) : undefined;
      if (lookup === lookups) set(standing ?? { reviewer: null });
    },

    async loadMore(): Promise<void> {
      const { nextCursor: cursor } = get();
      if (!cursor) return;
      const { items, nextCursor } = await server.readPage(cursor);
      if (get().nextCursor === cursor) set({ items: [...get().items, ...items], nextCursor });
    },

    setDraft(draft: ReviewInput | null): void {
      set({ draft, refusal: null });
    },

    async submit(): Promise<void> {
      const { draft, reviewer, pending } = get();
      if (!draft || !reviewer || pending) return;

      const when = { createdAt: new Date().toISOString(), dateLabel: "Just now" };
      const unsaved = { id: UNSAVED_ID, author: reviewer.name, reply: null, hidden: false, ...when };
      set({ pending: { ...(reviewer.review ?? unsaved), ...draft }, draft: null, refusal: null });
      try {
        set({ ...(await server.save(draft)), pending: null });
      } catch (error) {
        set({ pending: null, draft, refusal: messageOf(error) });
      }
    },
  }));
}

export function ownReview({ pending, reviewer }: ReviewsState): OwnReview | null {
  return pending ?? reviewer?.review ?? null;
}

export function shownSpread({ spread, pending, reviewer }: ReviewsState): Spread {
  if (!pending || pending.hidden) return spread;
  const [added, removed] = [pending.rating, reviewer?.review?.rating];
  return spread.map((count, index) => count + Number(added === index + 1) - Number(removed === index + 1));
}

export function shownReviews(state: ReviewsState): Review[] {
  const own = ownReview(state);
  if (!own) return state.items;
  const others = state.items.filter((review) => review.id !== own.id);
  return own.hidden ? others : [own, ...others].sort((a, b) => (a.id < b.id ? 1 : -1));
}
