import { wordsOf } from "../words";
import { type Cursor, decodeCursor, encodeCursor } from "./cursor";
import { categoryFacet, EVERYTHING, shopFacet, tagFacet } from "./facets";
import { listPool } from "./list-pool";
import { DEFAULT_PAGE_SIZE, type ListQuery, type ProductPage } from "./list-query";
import { type ListedRecord, listStatement, mayGiveUp, type Selection, type Strategy } from "./list-sql";
import { toProduct } from "./read-products";
import { correctionsOf } from "./typos";

type Hit = { record: ListedRecord; tier: number; corrected: boolean };

const MAX_QUERY_WORDS: number = 12;

function run(selection: Selection, strategy: Strategy): Promise<ListedRecord[]> {
  const [statement, values] = listStatement(selection, strategy);
  return statement(listPool(), values);
}

async function select(selection: Selection): Promise<ListedRecord[]> {
  const walked = await run(selection, "walk");
  return walked.length < selection.limit && mayGiveUp(selection) ? run(selection, "lookup") : walked;
}

/** Words hold only letters and digits, so nothing in a query can act as an operator. */
async function toTsquery(words: string[], corrected: boolean): Promise<string> {
  const terms = words.map(async (word) => [`${word}:*`, ...(corrected ? await correctionsOf(word) : [])]);
  return (await Promise.all(terms)).map((spellings) => `(${spellings.join(" | ")})`).join(" & ");
}

async function search(selection: Selection, words: string[], corrected: boolean): Promise<Hit[]> {
  const tsquery = await toTsquery(words, corrected);
  const tiers = selection.sort === "relevance" ? (["name", "not-name"] as const) : (["anywhere"] as const);
  const hits: Hit[] = [];
  for (const [tier, where] of tiers.entries()) {
    const limit = selection.limit - hits.length;
    if (limit === 0 || tier < (selection.after?.tier ?? 0)) continue;
    const after = selection.after?.tier === tier ? selection.after : undefined;
    const records = await select({ ...selection, after, limit, words: { tsquery, where } });
    hits.push(...records.map((record) => ({ record, tier, corrected })));
  }
  return hits;
}

async function findHits(selection: Selection, q: string | undefined): Promise<Hit[]> {
  if (!q) return (await select(selection)).map((record) => ({ record, tier: 0, corrected: false }));

  const words = wordsOf(q).slice(0, MAX_QUERY_WORDS);
  if (words.length === 0) return [];
  if (selection.after) return search(selection, words, selection.after.corrected);
  const exact = await search(selection, words, false);
  return exact.length > 0 ? exact : search(selection, words, true);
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
  const hits = await findHits(selection, query.q);

  const last = hits.length > pageSize ? hits[pageSize - 1] : undefined;
  const next: Cursor | undefined = last && { ...last, rank: last.record.rank, id: last.record.id };
  return {
    items: hits.slice(0, pageSize).map((hit) => toProduct(hit.record)),
    nextCursor: next ? encodeCursor(sort, next) : null,
  };
}
