import { expect, test } from "bun:test";
import { eq } from "drizzle-orm";
import { formatDate } from "@/lib/dates";
import { db } from "@/lib/db/client";
import { users } from "@/modules/auth/schema";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { findProduct } from "@/modules/products/server/read-products";
import { signedInHeaders } from "@/testing/accounts";
import { makeShop, makeUser } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut, makeOffer } from "@/testing/orders";
import { setReviewHidden } from "./hide-review";
import { countStars, findOwnReview, listProductReviews, listShopReviews } from "./read-reviews";
import { replyToReview } from "./reply-to-review";
import { saveReview } from "./save-review";

setUpMarketplace();

async function buyerOf(product: { id: string }) {
  const viewer = await makeUser();
  await buy([product], { viewer });
  return viewer;
}

async function reviewed() {
  const { shop, product } = await makeOffer({ price: 0 });
  const author = await buyerOf(product);
  await saveReview(author, product.id, { rating: 2, text: "So-so." });
  return { shop, product, author, review: (await findOwnReview(author.id, product.id))! };
}

const ratingOf = async (product: { id: string }) => (await findProduct(product.id))!.rating;

test("refuses whoever has not paid, was refunded, or owns the shop", async () => {
  const seller = await makeUser();
  const { shop, product } = await makeOffer({}, { ownerId: seller.id });
  const [stranger, unpaid, refunded] = [await makeUser(), await makeUser(), await makeUser()];
  await checkOut([product], { viewer: unpaid });
  await refundSale(shop.id, (await buy([product], { viewer: refunded })).sales[0]!.id, {});
  await buy([product], { viewer: seller });

  const input = { rating: 5, text: "" };
  for (const viewer of [stranger, unpaid, refunded]) {
    await expect(saveReview(viewer, product.id, input)).rejects.toMatchObject({ code: "not_bought" });
  }
  await expect(saveReview(seller, product.id, input)).rejects.toMatchObject({ code: "own_product" });
  expect(await ratingOf(product)).toEqual({ average: 0, count: 0 });
});

test("keeps one review per buyer, and an edit keeps the seller's reply", async () => {
  const { shop, product, author, review } = await reviewed();
  await replyToReview(shop.id, review.id, " Sorry! ");

  expect(await saveReview(author, product.id, { rating: 4, text: "Better." })).toEqual([0, 0, 0, 1, 0]);
  const { items } = await listProductReviews(product.id);
  expect(items).toEqual([
    {
      id: review.id,
      rating: 4,
      text: "Better.",
      reply: "Sorry!",
      author: author.name,
      createdAt: review.createdAt,
      dateLabel: formatDate(review.createdAt),
    },
  ]);

  await replyToReview(shop.id, review.id, "");
  expect((await findOwnReview(author.id, product.id))?.reply).toBeNull();
});

test("counts every review when twelve buyers post twice at once, and pages through them", async () => {
  const { product } = await makeOffer({ price: 0 });
  const buyers = await Promise.all(Array.from({ length: 12 }, () => buyerOf(product)));
  await Promise.all(
    [...buyers, ...buyers].map((buyer, index) =>
      saveReview(buyer, product.id, { rating: (index % 4) + 2, text: "" }),
    ),
  );
  expect(await countStars(product.id)).toEqual([0, 3, 3, 3, 3]);
  expect(await ratingOf(product)).toEqual({ average: 3.5, count: 12 });

  const first = await listProductReviews(product.id);
  const second = await (
    await callApi(`/api/products/${product.id}/reviews?cursor=${first.nextCursor}`)
  ).json();
  expect([first.items.length, second.items.length, second.nextCursor]).toEqual([10, 2, null]);
  expect(new Set([...first.items, ...second.items].map(({ id }) => id)).size).toBe(12);
});

test("a hidden review is neither shown nor counted, even after an edit", async () => {
  const { product, author, review } = await reviewed();
  await setReviewHidden(review.id, true);
  await saveReview(author, product.id, { rating: 1, text: "Again." });
  expect((await listProductReviews(product.id)).items).toEqual([]);
  expect(await ratingOf(product)).toEqual({ average: 0, count: 0 });

  await setReviewHidden(review.id, false);
  expect(await ratingOf(product)).toEqual({ average: 1, count: 1 });
});

test("another shop can neither list a review nor reply to it", async () => {
  const { shop, review } = await reviewed();
  const rival = await makeShop();
  await expect(replyToReview(rival.id, review.id, "Buy ours.")).rejects.toMatchObject({ status: 404 });
  expect((await listShopReviews(rival.id)).items).toEqual([]);
  expect((await listShopReviews(shop.id)).items).toMatchObject([{ id: review.id, reply: null }]);
});

test("a deleted account's review loses its name", async () => {
  const { product, author } = await reviewed();
  await db().delete(users).where(eq(users.id, author.id));
  expect((await listProductReviews(product.id)).items).toMatchObject([{ author: "A buyer", rating: 2 }]);
});

test("the route refuses a guest and bad input, and changes nothing", async () => {
  const { product, author } = await reviewed();
  const path = `/api/products/${product.id}/reviews/mine`;
  const headers = await signedInHeaders(author);
  expect((await callApi(path)).status).toBe(401);
  expect((await callApi(path, { method: "PUT", json: { rating: 5 } })).status).toBe(401);

  for (const json of [
    null,
    {},
    { rating: 0 },
    { rating: 4.5 },
    { rating: "5" },
    { rating: 5, text: "x".repeat(5001) },
  ]) {
    expect((await callApi(path, { method: "PUT", json, headers })).status).toBe(422);
  }
  expect(await (await callApi(path, { headers })).json()).toMatchObject({
    reviewer: { mayReview: true, review: { text: "So-so." } },
    spread: [0, 1, 0, 0, 0],
  });
});
