import { generateTenantURL } from "@/modules/tenants/urls";
import { FILTER_NAMES } from "./filter-names";

/** What a buyer narrowed a list by, as the URL spells it. `min` and `max` are prices as typed, such as `12.50`. */
export type Filters = Partial<Record<(typeof FILTER_NAMES)[number], string | undefined>>;

/** A list of products: across all shops, or within the one that `shop` names. */
export type Shelf = { shop?: string; filters: Filters };

export function filtersIn(query: Record<string, string | undefined>): Filters {
  const entries = FILTER_NAMES.map((name) => [name, query[name]?.trim()]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

export function categoryPath(category: string): string {
  return `/categories/${category}`;
}

/** The address of a shelf with some filters changed, as its path and its query. Any change starts from page one. */
export function shelfAddress({ shop, filters }: Shelf, changes: Filters = {}): [string, [string, string][]] {
  const next: Filters = { ...filters, cursor: undefined, ...changes };
  const ownPage = !shop && !next.q && next.category;
  const query = FILTER_NAMES.flatMap((name): [string, string][] => {
    const value = next[name];
    return value && !(ownPage && name === "category") ? [[name, value]] : [];
  });

  if (shop) return [generateTenantURL(shop), query];
  return [ownPage ? categoryPath(ownPage) : "/search", query];
}

export function shelfUrl(shelf: Shelf, changes?: Filters): string {
  const [path, query] = shelfAddress(shelf, changes);
  return query.length > 0 ? `${path}?${new URLSearchParams(query)}` : path;
}
