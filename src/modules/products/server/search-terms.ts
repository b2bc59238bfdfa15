import { wordsOf } from "../words";
import { marksOf } from "./marks";
import { completionsOf, correctionsOf } from "./vocabulary";

/** One word of a query. It matches any word that it begins, and its corrections. */
export type Term = { word: string; corrections: string[] };

const MAX_TERMS: number = 12;

export function termsOf(query: string): Term[] {
  return wordsOf(query)
    .slice(0, MAX_TERMS)
    .map((word) => ({ word, corrections: [] }));
}

export function withCorrections(terms: Term[]): Promise<Term[]> {
  return Promise.all(terms.map(async ({ word }) => ({ word, corrections: await correctionsOf(word) })));
}

/** Words hold only letters and digits, so nothing in a query can act as an operator. */
function allOf(choices: string[][]): string {
  return choices.map((spellings) => `(${spellings.join(" | ")})`).join(" & ");
}

export function toTsquery(terms: Term[]): string {
  return allOf(terms.map(({ word, corrections }) => [`${word}:*`, ...corrections]));
}

/** A correction may begin otherwise than its word. */
export function toMarks(terms: Term[]): number {
  return marksOf(terms.filter((term) => term.corrections.length === 0).map((term) => term.word));
}

/**
 * A tsquery with prefixes spelt out, since the index can skip through a word's matches but reads all of a prefix's.
 * Nothing if a term stands for no known word.
 */
export async function toSpeltOutTsquery(terms: Term[]): Promise<string | undefined> {
  const choices = await Promise.all(
    terms.map(async ({ word, corrections }) => [
      ...((await completionsOf(word)) ?? [`${word}:*`]),
      ...corrections,
    ]),
  );
  return choices.every((spellings) => spellings.length > 0) ? allOf(choices) : undefined;
}
