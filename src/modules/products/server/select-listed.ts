import { EVERYTHING } from "./facets";
import { type ListedRecord, ListStatement } from "./list-statement";
import type { NumberSet } from "./number-set";
import { findCandidates } from "./postings";
import { facetKeys, priceKeys } from "./search-keys";
import { type Selection, testsPrices, type Words } from "./selection";

// Fetching a candidate costs about as much as passing this many listings.
const LOOK_UP_COST: number = 8;
const GROWTH: number = 8;

// About where walking to a page of matches, and sorting all of them, take equally long.
const FIRST_WALK_FOR_PRICES: number = 6000;

function firstWalkLength(candidates: NumberSet | undefined): number {
  return candidates ? Math.ceil(12 * Math.sqrt(candidates.bound)) : FIRST_WALK_FOR_PRICES;
}

function walk(
  sql: ListStatement,
  candidates: NumberSet | undefined,
  length: number,
): Promise<ListedRecord[]> {
  return sql.run(`
    select * from (${sql.listingsInOrder()} limit ${sql.bind(length)}) l
    where ${sql.inPriceRange()} and ${sql.isAmong(candidates)} order by ${sql.order}`);
}

function lookUp(sql: ListStatement, numbers: number[]): Promise<ListedRecord[]> {
  return sql.runSorted(`
    select * from (
      select product_id, price, units_sold, rating from search_documents where number = any(${sql.bind(numbers)}) offset 0
    ) l where ${sql.inPriceRange()}`);
}

function scanPrices(sql: ListStatement, candidates: NumberSet | undefined): Promise<ListedRecord[]> {
  return sql.runSorted(`
    select product_id, price, units_sold, rating from listings l
    where ${sql.inFacet()} and ${sql.inPriceRange()} and ${sql.isAmong(candidates)} order by l.price`);
}

/**
 * One page of the products that pass a selection and have some words. Following the sort's index is quickest when many
 * match, and sorting all matches when few do. Each gets an allowance, which grows until one of them is done.
 */
export async function selectListed(selection: Selection, words?: Words): Promise<ListedRecord[]> {
  const statement = (): ListStatement => new ListStatement(selection, words);
  const needsPostings = words || selection.facets.length > 1;
  if (!needsPostings && !testsPrices(selection)) {
    const sql = statement();
    return sql.run(sql.listingsInOrder());
  }

  const facets = needsPostings ? selection.facets.filter((facet) => facet !== EVERYTHING) : [];
  let candidates = await findCandidates([
    ...facets.map((facet) => [facetKeys(facet)]),
    ...(words?.keys ?? []),
  ]);

  const firstLength = firstWalkLength(candidates);
  let likelyLength = firstLength;
  for (let length = firstLength; ; length *= GROWTH) {
    const few = candidates?.list(likelyLength / LOOK_UP_COST);
    if (few) return few.length > 0 ? lookUp(statement(), few) : [];

    const walked = await walk(statement(), candidates, length);
    if (walked.length === selection.limit) return walked;
    // A walk that filled half of the page will likely need twice its length, not the whole next allowance.
    likelyLength = length * Math.min(GROWTH, selection.limit / walked.length);

    // The next walk would start over, so a range twice as long as this one is still the shorter way.
    const shorter = await statement().findShorter({ ahead: length, range: 2 * length });
    if (shorter) return shorter === "ahead" ? walked : scanPrices(statement(), candidates);

    // Only now, because a wide range has long postings and seldom needs them.
    if (candidates && length === firstLength && testsPrices(selection))
      candidates = await findCandidates([[priceKeys(selection.minPrice, selection.maxPrice)]], candidates);
  }
}
