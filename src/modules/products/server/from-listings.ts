import { type ListedRecord, ListStatement } from "./list-statement";
import { type Selection, testsPrices } from "./selection";

// A walk that finds less than a page in this many products gives up.
const WALK_LENGTH: number = 2000;

function walk(selection: Selection): Promise<ListedRecord[]> {
  const sql = new ListStatement(selection);
  return sql.run(
    testsPrices(selection)
      ? `(select * from (${sql.listingsInOrder()} limit ${WALK_LENGTH}) l where ${sql.inPriceRange("l.price")}) l`
      : `(${sql.listingsInOrder()} offset 0) l`,
  );
}

function lookUpPrices(selection: Selection): Promise<ListedRecord[]> {
  const sql = new ListStatement(selection);
  return sql.run(`(
    select * from (
      select * from listings l where ${sql.inFacet()} and ${sql.inPriceRange("l.price")} and ${sql.afterCursor()}
      order by l.price offset 0
    ) l order by ${sql.order} offset 0
  ) l`);
}

/** A list under one facet, which its listings alone can answer. */
export async function selectListings(selection: Selection): Promise<ListedRecord[]> {
  const walked = await walk(selection);
  return walked.length < selection.limit && testsPrices(selection) ? lookUpPrices(selection) : walked;
}
