import { lookUpDocuments, walkDocuments } from "./from-documents";
import type { ListedRecord } from "./list-statement";
import { spellOut, type Term, termsOf, toWords, withCorrections } from "./search-terms";
import type { Selection } from "./selection";

type Found = { records: ListedRecord[]; corrected: boolean };

/** By relevance, matching names come first. */
async function findMatches(selection: Selection, terms: Term[]): Promise<ListedRecord[]> {
  const { sort, after, limit } = selection;
  const within = sort !== "relevance" ? "all" : after?.tier === 1 ? "rest" : "name";
  const walked = await walkDocuments(selection, toWords(terms, within));
  if (walked.length === limit) return walked;

  const speltOut = await spellOut(terms);
  if (!speltOut) return [];
  if (within !== "name") return lookUpDocuments(selection, toWords(speltOut, within));

  // Few names match. If few of the rest do too, one lookup serves for both.
  const rest = await walkDocuments({ ...selection, after: undefined }, toWords(speltOut, "rest"));
  if (rest.length < limit) return lookUpDocuments(selection, toWords(speltOut, "all"));
  return [...(await lookUpDocuments(selection, toWords(speltOut, "name"))), ...rest].slice(0, limit);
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
