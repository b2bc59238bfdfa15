import { wordsOf } from "../words";
import { marksOfChoices } from "./marks";
import type { Words } from "./selection";
import { completionsOf, correctionsOf } from "./vocabulary";

/** One word of a query. It matches any of its `spellings` and, until it is spelt out, any word that it begins. */
export type Term = { word: string; isPrefix: boolean; spellings: string[] };

const MAX_TERMS: number = 12;

export function termsOf(query: string): Term[] {
  return wordsOf(query)
    .slice(0, MAX_TERMS)
    .map((word) => ({ word, isPrefix: true, spellings: [] }));
}

async function spellOutTerm(term: Term): Promise<Term> {
  const completions = term.isPrefix && (await completionsOf(term.word));
  return completions ? { ...term, isPrefix: false, spellings: [...completions, ...term.spellings] } : term;
}

/**
 * Names the words that each prefix begins, since the index can skip through a word's matches but reads all of a
 * prefix's. Nothing if a term stands for no known word.
 */
export async function spellOut(terms: Term[]): Promise<Term[] | undefined> {
  const speltOut = await Promise.all(terms.map(spellOutTerm));
  return speltOut.every((term) => term.isPrefix || term.spellings.length > 0) ? speltOut : undefined;
}

/** Each term also stands for the known words that are one typo away. Nothing if there are none. */
export async function withCorrections(terms: Term[]): Promise<Term[] | undefined> {
  const corrected = await Promise.all(
    terms.map(async (term) => ({ ...term, spellings: await correctionsOf(term.word) })),
  );
  const corrections = corrected.flatMap((term) => term.spellings);
  // Nothing matched as typed, so every match has a correction. Saying so lets the index skip to them.
  return corrections.length > 0
    ? spellOut([...corrected, { word: "", isPrefix: false, spellings: corrections }])
    : undefined;
}

/** Words hold only letters and digits, so nothing in a query can act as an operator. */
export function toWords(terms: Term[], within: Words["within"]): Words {
  const choices = (ending: string): string[][] =>
    terms.map(({ word, isPrefix, spellings }) => (isPrefix ? [word + ending, ...spellings] : spellings));
  const tsquery = choices(":*")
    .map((choice) => `(${choice.join(" | ")})`)
    .join(" & ");
  return { tsquery, marks: marksOfChoices(choices("")), within };
}
