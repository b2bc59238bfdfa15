import { MAX_AMOUNT } from "@/lib/limits";
import { priceBand, SEARCH_HALVES } from "../schema";
import { EVERYTHING } from "./facets";
import { type ListedRecord, ListStatement } from "./list-statement";
import { hasPriceRange, ORDERS, type Selection, testsPrices, type Words } from "./selection";

// A walk gives up when it has read this many documents without filling a page,
const READS_FOR_WORDS: number = 1000;
const READS_FOR_FACETS: number = 4000;
// or passed this many listings. Ruling one out by its marks costs a tenth of a read.
const SKIMS: number = 10_000;
// It stops after this share of either if it has found nothing.
const GLIMPSE: number = 0.2;

function conditions(sql: ListStatement, facets: string[], words?: Words): string[] {
  const inFacets = facets.length > 0 ? [`d.facets @> ${sql.bind(facets)}`] : [];
  if (!words) return inFacets;
  const matches = `@@ ${sql.bind(words.tsquery)}::tsquery`;
  if (words.within === "name") return [...inFacets, `d.name_words ${matches}`];
  if (words.within === "all") return [...inFacets, `d.all_words ${matches}`];
  return [...inFacets, `d.all_words ${matches}`, `not d.name_words ${matches}`];
}

function walkShare(share: number, selection: Selection, words?: Words): Promise<ListedRecord[]> {
  const sql = new ListStatement(selection);
  const marks = sql.bind(words?.marks ?? 0);
  const tests = conditions(sql, selection.facets.slice(1), words);
  if (testsPrices(selection)) tests.push(sql.inPriceRange("d.price"));

  const source = `(
    select * from (${sql.listingsInOrder()} limit ${SKIMS * share}) l
    where l.${words?.within === "name" ? "name_marks" : "all_marks"} & ${marks} = ${marks}
    order by ${sql.order} limit ${(words ? READS_FOR_WORDS : READS_FOR_FACETS) * share}
  ) l, lateral (select from search_documents d where d.product_id = l.product_id and ${tests.join(" and ")} offset 0) d`;
  return sql.run(source, { tier: words?.within === "rest" ? "1" : "0" });
}

/** Follows the sort's index and tests each product, which is quickest when many match. Only a full page is certain. */
export async function walkDocuments(selection: Selection, words?: Words): Promise<ListedRecord[]> {
  const glimpsed = await walkShare(GLIMPSE, selection, words);
  const isSettled = glimpsed.length === 0 || glimpsed.length === selection.limit;
  return isSettled ? glimpsed : walkShare(1, selection, words);
}

function lookUpHalf(half: string, selection: Selection, words?: Words): Promise<ListedRecord[]> {
  const { sort, facets, after, minPrice = 0, maxPrice = MAX_AMOUNT } = selection;
  const sql = new ListStatement(selection);
  // Every filter goes to the index, so a common word costs little in a small shop.
  const tests = [half, ...conditions(sql, facets[0] === EVERYTHING ? [] : facets, words)];
  if (hasPriceRange(selection)) {
    const ends = [minPrice, maxPrice].map((price) => priceBand(`${sql.bind(price)}::int`));
    tests.push(`array[${priceBand("d.price")}] && array(select generate_series(${ends}))`);
    tests.push(sql.inPriceRange("d.price"));
  }

  const hasTiers = words && sort === "relevance";
  const tier = hasTiers ? `(not d.name_words @@ ${sql.bind(words.tsquery)}::tsquery)::int` : "0";
  const order = `l.tier, ${sql.order}`;
  const source = `(
    select * from (
      select product_id, price, units_sold, rating, ${tier} as tier
      from search_documents d where ${tests.join(" and ")} offset 0
    ) l
    where ${after ? `l.tier > ${sql.bind(after.tier)} or ${sql.afterCursor()}` : "true"} order by ${order} offset 0
  ) l`;
  return sql.run(source, { tier: "l.tier", order });
}

/** Fetches every match from the index of documents and sorts them, which is quickest when few match. */
export async function lookUpDocuments(selection: Selection, words?: Words): Promise<ListedRecord[]> {
  const halves = await Promise.all(SEARCH_HALVES.map((half) => lookUpHalf(half, selection, words)));
  const sign = ORDERS[selection.sort].direction === "asc" ? 1 : -1;
  return halves
    .flat()
    .sort((a, b) => a.tier - b.tier || sign * (a.rank - b.rank || (a.id < b.id ? -1 : 1)))
    .slice(0, selection.limit);
}
