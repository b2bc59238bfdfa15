import { decodeCursor, encodeCursor } from "./cursor";
import { categoryFacet, EVERYTHING, shopFacet, tagFacet } from "./facets";
import { DEFAULT_PAGE_SIZE, type ListQuery, type ProductPage } from "./list-query";
import { toProduct } from "./read-products";
import { search } from "./search";
import { selectListed } from "./select-listed";
import type { Selection } from "./selection";

/** Products on sale: every list, filter and search, on pages and in the API. */
export async function listProducts(query: ListQuery): Promise<ProductPage> {
  const sort = query.sort ?? (query.q ? "relevance" : "newest");
  const pageSize = query.limit ?? DEFAULT_PAGE_SIZE;
  // Narrowest first, since the first is the one that is walked.
  const facets = [
    query.shop && shopFacet(query.shop),
    query.tag && tagFacet(query.tag),
    query.category && categoryFacet(query.category),
  ].flatMap((facet) => facet || []);

  const selection: Selection = {
    sort,
    facets: facets.length > 0 ? facets : [EVERYTHING],
    minPrice: query.minPrice,
    maxPrice: query.maxPrice,
    withinShop: Boolean(query.shop),
    after: query.cursor ? decodeCursor(sort, query.cursor) : undefined,
    limit: pageSize + 1,
  };
  const { records, corrected } = query.q
    ? await search(selection, query.q)
    : { records: await selectListed(selection), corrected: false };

  const last = records.length > pageSize ? records[pageSize - 1] : undefined;
  return {
    items: records.slice(0, pageSize).map(toProduct),
    nextCursor: last ? encodeCursor(sort, { ...last, corrected }) : null,
  };
}
