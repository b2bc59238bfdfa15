import type { ListedRecord } from "./list-statement";
import { type Term, termsOf, toWords, withCorrections } from "./search-terms";
import { selectListed } from "./select-listed";
import type { Selection } from "./selection";

type Found = { records: ListedRecord[]; corrected: boolean };

/** By relevance, matching names come first. */
async function findMatches(selection: Selection, terms: Term[]): Promise<ListedRecord[]> {
  const { sort, after, limit } = selection;
  if (sort !== "relevance") return selectListed(selection, toWords(terms, "all"));
  if (after?.tier === 1) return selectListed(selection, toWords(terms, "rest"));

  const named = await selectListed(selection, toWords(terms, "name"));
  if (named.length === limit) return named;
  const rest = { ...selection, after: undefined, limit: limit - named.length };
  return [...named, ...(await selectListed(rest, toWords(terms, "rest")))];
}

/** Typos are corrected only when nothing matches as it was typed. */
export async function search(selection: Selection, query: string): Promise<Found> {
  const terms = termsOf(query);
  if (terms.length === 0) return { records: [], corrected: false };

  if (!selection.after?.corrected) {
    const records = await findMatches(selection, terms);
    if (records.length > 0 || selection.after) return { records, corrected: false };
  }
  const corrected = await withCorrections(terms);
  return { records: corrected ? await findMatches(selection, corrected) : [], corrected: true };
}
