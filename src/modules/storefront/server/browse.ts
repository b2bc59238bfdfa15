import { getConfig } from "@/lib/config";
import { isAppError } from "@/lib/errors";
import { parseAmount } from "@/lib/parse-amount";
import { findCategory } from "@/modules/products/categories";
import { listProducts } from "@/modules/products/server/list-products";
import { type ListQuery, listQuerySchema, type ProductPage } from "@/modules/products/server/list-query";
import type { Filters, Shelf } from "../filters";

/** A page of a shelf. `filters` holds those that were applied, and `notices` says why any other was not. */
export type Listing = Shelf & ProductPage & { notices: string[] };

const LABELS: Record<keyof Filters, string> = {
  q: "search",
  category: "category",
  tag: "tag",
  min: "lowest price",
  max: "highest price",
  sort: "order",
  cursor: "page",
};

function readShelf(shelf: Shelf): { query: ListQuery; filters: Filters; notices: string[] } {
  const filters = { ...shelf.filters };
  const notices: string[] = [];

  function read<Value>(name: keyof Filters, parse: (text: string) => Value | undefined): Value | undefined {
    const text = filters[name];
    const value = text === undefined ? undefined : parse(text);
    if (text !== undefined && value === undefined) {
      notices.push(`The ${LABELS[name]} that you asked for could not be read, so it was left out.`);
      delete filters[name];
    }
    return value;
  }

  const { shape } = listQuerySchema;
  const query: ListQuery = {
    shop: shelf.shop,
    q: read("q", (text) => shape.q.safeParse(text).data),
    category: read("category", (text) => findCategory(text)?.path),
    tag: read("tag", (text) => shape.tag.safeParse(text).data),
    minPrice: read("min", priceIn),
    maxPrice: read("max", priceIn),
    sort: read("sort", (text) => shape.sort.safeParse(text).data),
    cursor: filters.cursor,
  };
  if ((query.minPrice ?? 0) > (query.maxPrice ?? Infinity)) {
    notices.push("The lowest price is above the highest, so nothing can match.");
  }
  return { query, filters, notices };
}

function priceIn(text: string): number | undefined {
  const parsed = parseAmount(text, getConfig().currency);
  return parsed.ok ? parsed.amount : undefined;
}

/** A mistyped or outdated link still shows products, with a word on what was wrong with it. */
export async function browse(shelf: Shelf): Promise<Listing> {
  const { query, filters, notices } = readShelf(shelf);
  try {
    return { ...shelf, filters, notices, ...(await listProducts(query)) };
  } catch (error) {
    if (!isAppError(error) || error.code !== "invalid_cursor") throw error;
    const firstPage = await browse({ ...shelf, filters: { ...filters, cursor: undefined } });
    return { ...firstPage, notices: [...notices, "That page could not be found, so this is the first."] };
  }
}
