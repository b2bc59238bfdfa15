import { expect, test } from "bun:test";
import type { OwnReview } from "../review";
import { createReviewsStore, type Standing, shownReviews, shownSpread } from "./reviews-store";

function review(id: string, rating: number, hidden = false): OwnReview {
  return {
    id,
    rating,
    hidden,
    text: id,
    author: "Buyer",
    reply: null,
    createdAt: "2026-01-01T00:00:00Z",
    dateLabel: "Jan 1, 2026",
  };
}

function standing(own: OwnReview | null, spread: number[]): Standing {
  return { spread, reviewer: { name: "Buyer", hasBought: true, mayReview: true, review: own } };
}

/** A page that shows `c` (5 stars) and `b` (2 stars), with `a` (5 stars) still to load. */
async function openPage(own: OwnReview | null) {
  const spread = [0, 1, 0, 0, 2];
  const answer = Promise.withResolvers<Standing>();
  const store = createReviewsStore(
    { items: [review("c", 5), review("b", 2)], nextCursor: "b", spread },
    {
      readPage: async () => ({ items: [review("a", 5)], nextCursor: null }),
      readStanding: async () => standing(own, spread),
      save: () => answer.promise,
    },
  );
  await store.getState().identify(true);

  const post = (rating: number) => {
    store.getState().setDraft({ rating, text: "new" });
    return store.getState().submit();
  };
  const shown = () => [
    shownReviews(store.getState())
      .map(({ text }) => text)
      .join(" "),
    shownSpread(store.getState()),
  ];
  return { store, answer, post, shown };
}

test("shows a new review before the server answers, then what the server counted", async () => {
  const { answer, post, shown } = await openPage(null);
  const posted = post(4);
  expect(shown()).toEqual(["new c b", [0, 1, 0, 1, 2]]);

  answer.resolve(standing(review("d", 4), [1, 1, 0, 1, 2]));
  await posted;
  expect(shown()).toEqual(["d c b", [1, 1, 0, 1, 2]]);
});

test("takes back a refused edit, and keeps the text and the reviews loaded meanwhile", async () => {
  const { store, answer, post, shown } = await openPage(review("b", 2));
  const posted = post(3);
  await store.getState().loadMore();
  expect(shown()).toEqual(["c new a", [0, 0, 1, 0, 2]]);

  answer.reject(new Error("Not now."));
  await posted;
  expect(shown()).toEqual(["c b a", [0, 1, 0, 0, 2]]);
  expect(store.getState()).toMatchObject({ refusal: "Not now.", draft: { rating: 3, text: "new" } });
});

test("shows no review twice, however often more are asked for", async () => {
  const { store, shown } = await openPage(review("a", 5));
  await Promise.all([store.getState().loadMore(), store.getState().loadMore()]);
  expect(shown()[0]).toBe("c b a");
  expect(store.getState().items).toHaveLength(3);
});

test("neither shows nor counts the edit of a hidden review", async () => {
  const { post, shown } = await openPage(review("d", 1, true));
  void post(5);
  expect(shown()).toEqual(["c b", [0, 1, 0, 0, 2]]);
});

test("forgets a buyer who signs out while the server is still asked about them", async () => {
  const { store } = await openPage(null);
  await Promise.all([store.getState().identify(true), store.getState().identify(false)]);
  expect(store.getState().reviewer).toBeNull();
});
