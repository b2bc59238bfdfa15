import { decodeCursor, encodeCursor } from "./cursor";
import { categoryFacet, EVERYTHING, shopFacet, tagFacet } from "./facets";
import { DEFAULT_PAGE_SIZE, type ListQuery, type ProductPage } from "./list-query";
import { lookUpPrices, walk } from "./list-sql";
import { toProduct } from "./read-products";
import { type Found, search } from "./search";
import { type Selection, testsPrices } from "./selection";

async function browse(selection: Selection): Promise<Found> {
  const walked = await walk(selection);
  const mayHaveGivenUp = walked.length < selection.limit && testsPrices(selection);
  return { records: mayHaveGivenUp ? await lookUpPrices(selection) : walked, corrected: false };
}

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
  const { records, corrected } = await (query.q ? search(selection, query.q) : browse(selection));

  const last = records.length > pageSize ? records[pageSize - 1] : undefined;
  return {
    items: records.slice(0, pageSize).map(toProduct),
    nextCursor: last ? encodeCursor(sort, { ...last, corrected }) : null,
  };
}
