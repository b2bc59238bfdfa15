import { wordsOf } from "../words";
import { beginningKeys, wordKeys } from "./search-keys";
import type { Words } from "./selection";
import { correctionsOf } from "./vocabulary";

/** One word of a query. It matches any word that it begins, and any of its corrections. */
export type Term = { word: string; corrections: string[] };

const MAX_TERMS: number = 12;

export function termsOf(query: string): Term[] {
  return wordsOf(query)
    .slice(0, MAX_TERMS)
    .map((word) => ({ word, corrections: [] }));
}

/** Each term also stands for the known words that are one typo away. Nothing if there are none. */
export async function withCorrections(terms: Term[]): Promise<Term[] | undefined> {
  const corrected = await Promise.all(
    terms.map(async ({ word }) => ({ word, corrections: await correctionsOf(word) })),
  );
  return corrected.some((term) => term.corrections.length > 0) ? corrected : undefined;
}

/** Words hold only letters and digits, so nothing in a query can act as an operator. */
export function toWords(terms: Term[], within: Words["within"]): Words {
  const field = within === "name" ? "name" : "all";
  return {
    within,
    tsquery: terms
      .map(({ word, corrections }) => `(${[`${word}:*`, ...corrections].join(" | ")})`)
      .join(" & "),
    keys: terms.map(({ word, corrections }) => [
      beginningKeys(field, word),
      ...corrections.map((correction) => wordKeys(field, correction)),
    ]),
  };
}
