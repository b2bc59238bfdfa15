import { type Cursor, decodeCursor, encodeCursor } from "./cursor";
import { categoryFacet, EVERYTHING, shopFacet, tagFacet } from "./facets";
import { listPool } from "./list-pool";
import { DEFAULT_PAGE_SIZE, type ListQuery, type ProductPage } from "./list-query";
import { type ListedRecord, listStatement, mayGiveUp, type Selection, type Strategy } from "./list-sql";
import { toProduct } from "./read-products";
import { type Term, termsOf, toMarks, toSpeltOutTsquery, toTsquery, withCorrections } from "./search-terms";

type Hit = { record: ListedRecord; tier: number; corrected: boolean };

function run(selection: Selection, strategy: Strategy): Promise<ListedRecord[]> {
  const [statement, values] = listStatement(selection, strategy);
  return statement(listPool(), values);
}

async function browse(selection: Selection): Promise<Hit[]> {
  let records = await run(selection, "walk");
  if (records.length < selection.limit && mayGiveUp(selection)) records = await run(selection, "lookup");
  return records.map((record) => ({ record, tier: 0, corrected: false }));
}

async function search(selection: Selection, terms: Term[]): Promise<Hit[]> {
  const corrected = terms.some((term) => term.corrections.length > 0);
  const tiers = selection.sort === "relevance" ? (["name", "not-name"] as const) : (["anywhere"] as const);
  const hits: Hit[] = [];
  let speltOut: string | undefined;

  for (const [tier, where] of tiers.entries()) {
    const limit = selection.limit - hits.length;
    if (limit === 0 || tier < (selection.after?.tier ?? 0)) continue;
    const part = { ...selection, limit, after: selection.after?.tier === tier ? selection.after : undefined };

    const words = { tsquery: toTsquery(terms), marks: toMarks(terms), where };
    let records = await run({ ...part, words }, "walk");
    if (records.length < limit) {
      speltOut ??= await toSpeltOutTsquery(terms);
      if (!speltOut) break;
      records = await run({ ...part, words: { ...words, tsquery: speltOut } }, "lookup");
    }
    hits.push(...records.map((record) => ({ record, tier, corrected })));
  }
  return hits;
}

async function searchAllowingTypos(selection: Selection, terms: Term[]): Promise<Hit[]> {
  if (terms.length === 0) return [];
  const { after } = selection;
  if (after) return search(selection, after.corrected ? await withCorrections(terms) : terms);

  const exact = await search(selection, terms);
  if (exact.length > 0) return exact;
  const corrected = await withCorrections(terms);
  return corrected.some((term) => term.corrections.length > 0) ? search(selection, corrected) : [];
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
  const hits = await (query.q ? searchAllowingTypos(selection, termsOf(query.q)) : browse(selection));

  const last = hits.length > pageSize ? hits[pageSize - 1] : undefined;
  const next: Cursor | undefined = last && { ...last, rank: last.record.rank, id: last.record.id };
  return {
    items: hits.slice(0, pageSize).map((hit) => toProduct(hit.record)),
    nextCursor: next ? encodeCursor(sort, next) : null,
  };
}
