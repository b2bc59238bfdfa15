import { and, count, desc, eq, ilike, isNotNull, isNull, or, type SQL, sql } from "drizzle-orm";
import { formatDate } from "@/lib/dates";
import { type Database, db } from "@/lib/db/client";
import { escapeLike, olderThan, PAGE_SIZE, pageOf } from "@/lib/db/paging";
import { users } from "@/modules/auth/schema";
import { products } from "@/modules/products/schema";
import { tenants } from "@/modules/tenants/schema";
import { type OwnReview, type Review, type ReviewPage, type Spread, STARS } from "../review";
import { reviews } from "../schema";

/** A review as a seller, an operator or its author's data export sees it. */
export type ListedReview = Omit<OwnReview, "dateLabel"> & {
  productId: string;
  productName: string;
  shop: string;
};

const PRODUCT_PAGE_SIZE: number = 10;

async function selectReviews(where?: SQL, limit?: number): Promise<ListedReview[]> {
  const query = db()
    .select({
      id: reviews.id,
      rating: reviews.rating,
      text: reviews.text,
      reply: reviews.reply,
      createdAt: reviews.createdAt,
      hidden: sql<boolean>`${reviews.hiddenAt} is not null`,
      author: sql<string>`coalesce(${users.name}, 'A buyer')`,
      productId: reviews.productId,
      productName: products.name,
      shop: tenants.slug,
    })
    .from(reviews)
    .innerJoin(products, eq(products.id, reviews.productId))
    .innerJoin(tenants, eq(tenants.id, reviews.tenantId))
    .leftJoin(users, eq(users.id, reviews.userId))
    .where(where)
    .orderBy(desc(reviews.id));
  const rows = await (limit ? query.limit(limit) : query);
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

async function selectPage(size: number, where?: SQL, cursor?: string): Promise<ReviewPage<ListedReview>> {
  return pageOf(await selectReviews(and(where, olderThan(reviews.id, cursor)), size + 1), size);
}

function toReview({ id, rating, text, author, reply, createdAt }: ListedReview): Review {
  return { id, rating, text, author, reply, createdAt, dateLabel: formatDate(createdAt) };
}

function shownOn(productId: string): SQL | undefined {
  return and(eq(reviews.productId, productId), isNull(reviews.hiddenAt));
}

/** What a product's page shows, newest first. */
export async function listProductReviews(productId: string, cursor?: string): Promise<ReviewPage> {
  const page = await selectPage(PRODUCT_PAGE_SIZE, shownOn(productId), cursor);
  return { ...page, items: page.items.map(toReview) };
}

/** One shop's reviews, for its seller. Hidden ones are left out. */
export function listShopReviews(tenantId: string, cursor?: string): Promise<ReviewPage<ListedReview>> {
  return selectPage(PAGE_SIZE, and(eq(reviews.tenantId, tenantId), isNull(reviews.hiddenAt)), cursor);
}

type ReviewFilter = { productId?: string; words?: string; onlyHidden?: boolean; cursor?: string };

/** For an operator. `words` are looked for in a review's text and its reply. */
export function listAllReviews({
  productId,
  words,
  onlyHidden,
  cursor,
}: ReviewFilter = {}): Promise<ReviewPage<ListedReview>> {
  const pattern = words && `%${escapeLike(words)}%`;
  const where = and(
    productId ? eq(reviews.productId, productId) : undefined,
    pattern ? or(ilike(reviews.text, pattern), ilike(reviews.reply, pattern)) : undefined,
    onlyHidden ? isNotNull(reviews.hiddenAt) : undefined,
  );
  return selectPage(PAGE_SIZE, where, cursor);
}

export function listReviewsBy(userId: string): Promise<ListedReview[]> {
  return selectReviews(eq(reviews.userId, userId));
}

export async function findOwnReview(userId: string, productId: string): Promise<OwnReview | null> {
  const [row] = await selectReviews(and(eq(reviews.userId, userId), eq(reviews.productId, productId)));
  return row ? { ...toReview(row), hidden: row.hidden } : null;
}

export async function countStars(productId: string, database: Database = db()): Promise<Spread> {
  const rows = await database
    .select({ rating: reviews.rating, count: count() })
    .from(reviews)
    .where(shownOn(productId))
    .groupBy(reviews.rating);
  return STARS.map((stars) => rows.find((row) => row.rating === stars)?.count ?? 0);
}
