import { MAX_AMOUNT } from "@/lib/limits";
import { priceBand } from "../schema";
import { EVERYTHING } from "./facets";
import { type ListedRecord, ListStatement } from "./list-statement";
import { hasPriceRange, type Selection, testsPrices, type Words } from "./selection";

// A walk follows the sort's index and tests each product, which is quickest when many match. A lookup fetches every
// match from another index and sorts them, which is quickest when few do.
// In both, `offset 0` keeps the planner from merging a step into the next.

// A walk that finds less than a page in this many products gives up.
const WALK_LENGTH: number = 1000;
// Unless their marks rule most of them out, which costs a tenth of reading them.
const SKIM_LENGTH: number = 10_000;

function inFacets(sql: ListStatement, facets: string[]): string[] {
  return facets.length > 0 ? [`d.facets @> ${sql.bind(facets)}`] : [];
}

function hasWords(sql: ListStatement, { tsquery, within }: Words): string[] {
  const matches = `@@ ${sql.bind(tsquery)}::tsquery`;
  if (within === "name") return [`d.name_words ${matches}`];
  return [`d.all_words ${matches}`, ...(within === "rest" ? [`not d.name_words ${matches}`] : [])];
}

function whoseDocument(tests: string[]): string {
  if (tests.length === 0) return "";
  return `, lateral (select from search_documents d where d.product_id = l.product_id and ${tests.join(" and ")} offset 0) d`;
}

function listingsInOrder(sql: ListStatement, selection: Selection): string {
  const priced = testsPrices(selection) ? "true" : sql.inPriceRange("l.price");
  return `select * from listings l where ${sql.inFacet()} and ${priced} and ${sql.afterCursor()} order by ${sql.order}`;
}

export function walk(selection: Selection): Promise<ListedRecord[]> {
  const sql = new ListStatement(selection);
  const listings = listingsInOrder(sql, selection);
  const candidates = testsPrices(selection)
    ? `select * from (${listings} limit ${WALK_LENGTH}) l where ${sql.inPriceRange("l.price")}`
    : `${listings} offset 0`;
  return sql.run(`(${candidates}) l ${whoseDocument(inFacets(sql, selection.facets.slice(1)))}`);
}

export function lookUpPrices(selection: Selection): Promise<ListedRecord[]> {
  const sql = new ListStatement(selection);
  return sql.run(`(
    select * from (
      select * from listings l where ${sql.inFacet()} and ${sql.inPriceRange("l.price")} and ${sql.afterCursor()}
      order by l.price offset 0
    ) l order by ${sql.order} offset 0
  ) l ${whoseDocument(inFacets(sql, selection.facets.slice(1)))}`);
}

export function walkForWords(selection: Selection, words: Words): Promise<ListedRecord[]> {
  const sql = new ListStatement(selection);
  const marks = sql.bind(words.marks);
  const tests = [...hasWords(sql, words), ...inFacets(sql, selection.facets.slice(1))];
  if (testsPrices(selection)) tests.push(sql.inPriceRange("d.price"));

  const source = `(
    select * from (${listingsInOrder(sql, selection)} limit ${SKIM_LENGTH}) l
    where l.${words.within === "name" ? "name_marks" : "all_marks"} & ${marks} = ${marks}
    order by ${sql.order} limit ${WALK_LENGTH}
  ) l ${whoseDocument(tests)}`;
  return sql.run(source, { tier: words.within === "rest" ? "1" : "0" });
}

/** Every filter goes to the index with the words, so a common word costs little in a small shop. */
export function lookUpWords(selection: Selection, words: Words): Promise<ListedRecord[]> {
  const { sort, facets, after, minPrice = 0, maxPrice = MAX_AMOUNT } = selection;
  const sql = new ListStatement(selection);
  const tests = [...hasWords(sql, words), ...inFacets(sql, facets[0] === EVERYTHING ? [] : facets)];
  if (hasPriceRange(selection)) {
    const ends = [minPrice, maxPrice].map((price) => priceBand(`${sql.bind(price)}::int`));
    tests.push(`array[${priceBand("d.price")}] && array(select generate_series(${ends}))`);
    tests.push(sql.inPriceRange("d.price"));
  }

  const tier = sort === "relevance" ? `(not d.name_words @@ ${sql.bind(words.tsquery)}::tsquery)::int` : "0";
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
