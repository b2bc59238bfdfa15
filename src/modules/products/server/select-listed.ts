import { EVERYTHING } from "./facets";
import { type ListedRecord, ListStatement } from "./list-statement";
import type { NumberSet } from "./number-set";
import { findCandidates } from "./postings";
import { facetKeys } from "./search-keys";
import { type Selection, testsPrices, type Words } from "./selection";

// A walk that has not filled a page after this many listings gives up.
const WALK_LENGTH: number = 30_000;

// Fetching a candidate costs about as much as passing ten listings, and more when it is not in memory.
const LOOK_UP_SHARE: number = 0.01;

/** Follows the sort's index, which is quickest when many match. */
function walk(sql: ListStatement, candidates: NumberSet | undefined): Promise<ListedRecord[]> {
  return sql.run(`
    select * from (${sql.listingsInOrder()} limit ${WALK_LENGTH}) l
    where ${sql.inPriceRange()} and ${sql.isAmong(candidates)}`);
}

function lookUp(sql: ListStatement, numbers: number[]): Promise<ListedRecord[]> {
  return sql.runSorted(`
    select product_id, price, units_sold, rating from search_documents l
    where l.number = any(${sql.bind(numbers)}) and ${sql.inPriceRange()}`);
}

function scanPrices(sql: ListStatement, candidates: NumberSet | undefined): Promise<ListedRecord[]> {
  return sql.runSorted(`
    select product_id, price, units_sold, rating from listings l
    where ${sql.inFacet()} and ${sql.inPriceRange()} and ${sql.isAmong(candidates)} order by l.price`);
}

/** One page of the products that pass a selection and have some words, by whichever way is the shortest. */
export async function selectListed(selection: Selection, words?: Words): Promise<ListedRecord[]> {
  const statement = (): ListStatement => new ListStatement(selection, words);
  const needsIndex = words || selection.facets.length > 1;
  if (!needsIndex && !testsPrices(selection)) {
    const sql = statement();
    return sql.run(sql.listingsInOrder());
  }

  const facets = needsIndex ? selection.facets.filter((facet) => facet !== EVERYTHING) : [];
  const candidates = await findCandidates([
    ...facets.map((facet) => [facetKeys(facet)]),
    ...(words?.keys ?? []),
  ]);
  // With so few, a walk would be longer than it takes to fetch them all.
  const few = candidates?.list(2 * Math.sqrt(candidates.bound));
  if (few) return few.length > 0 ? lookUp(statement(), few) : [];

  const walked = await walk(statement(), candidates);
  if (walked.length === selection.limit) return walked;
  const some = candidates?.list(LOOK_UP_SHARE * candidates.bound);
  return some ? lookUp(statement(), some) : scanPrices(statement(), candidates);
}
