import type { Sort } from "../product";
import type { Cursor } from "./cursor";
import type { KeyRange } from "./search-keys";

/** What a list asks of the database. */
export type Selection = {
  sort: Sort;
  /** The first is walked; the others filter. */
  facets: string[];
  minPrice: number | undefined;
  maxPrice: number | undefined;
  /** Within one shop, products show even while it cannot be paid; its page says so. */
  withinShop: boolean;
  after: Cursor | undefined;
  limit: number;
};

/** What a search adds. `rest` leaves out the products that `name` finds. */
export type Words = { tsquery: string; keys: KeyRange[][]; within: "name" | "rest" | "all" };

export const ORDERS: Record<Sort, { rank?: string; direction: "asc" | "desc" }> = {
  relevance: { rank: "units_sold", direction: "desc" },
  newest: { direction: "desc" },
  "best-selling": { rank: "units_sold", direction: "desc" },
  "top-rated": { rank: "rating", direction: "desc" },
  "price-asc": { rank: "price", direction: "asc" },
  "price-desc": { rank: "price", direction: "desc" },
};

/** An index that is sorted by price can start and stop at a range. With any other, each product has to be tested. */
export function testsPrices({ minPrice, maxPrice, sort }: Selection): boolean {
  return (minPrice ?? maxPrice) !== undefined && ORDERS[sort].rank !== "price";
}
