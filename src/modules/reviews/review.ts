import { formatCount } from "@/lib/counts";
import { sum } from "@/lib/money";

export const STARS = [1, 2, 3, 4, 5] as const;
export const MAX_REVIEW_LENGTH: number = 5000;

export type ReviewInput = { rating: number; text: string };

/** A review as anyone may see it. */
export type Review = ReviewInput & {
  id: string;
  author: string;
  reply: string | null;
  createdAt: string;
  /** Written by the server, since a browser may spell it differently. */
  dateLabel: string;
};

export type ReviewPage<Item = Review> = { items: Item[]; nextCursor: string | null };

/** How many reviews gave one star, two stars, and so on up to five. */
export type Spread = number[];

export type OwnReview = Review & { hidden: boolean };

/** A signed-in person's standing with one product. */
export type Reviewer = { name: string; hasBought: boolean; mayReview: boolean; review: OwnReview | null };

export function totalsOf(spread: Spread): { count: number; stars: number; average: number } {
  const count = sum(spread);
  const stars = sum(spread.map((reviews, index) => reviews * (index + 1)));
  return { count, stars, average: count === 0 ? 0 : Math.round((stars / count) * 100) / 100 };
}

export function countLabel(count: number): string {
  return `${formatCount(count)} ${count === 1 ? "review" : "reviews"}`;
}
