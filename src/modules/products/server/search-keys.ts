import { EVERYTHING } from "./facets";

/** What the index knows of a product. */
export type Indexed = { number: number; facets: string[]; nameWords: string[]; allWords: string[] };

export type Field = "name" | "all";

/** From the first key up to and including the second. */
export type KeyRange = [string, string];

// Keys are stored, so none of this may change.
const MARKS: Record<Field | "facet", string> = { name: "n", all: "w", facet: "f" };

// So short a beginning has a key of its own, because the words that it begins are too many to read.
const SHORT: number = 3;

const LAST_CHARACTER: string = "\u{10ffff}";

function addWordKeys(keys: Set<string>, mark: string, words: string[]): void {
  for (const word of words) {
    keys.add(mark + word);
    for (let length = 1; length <= SHORT && length < word.length; length++)
      keys.add(mark + word.slice(0, length).toWellFormed());
  }
}

export function keysOf({ facets, nameWords, allWords }: Indexed): Set<string> {
  const keys = new Set(facets.flatMap((facet) => (facet === EVERYTHING ? [] : MARKS.facet + facet)));
  addWordKeys(keys, MARKS.name, nameWords);
  addWordKeys(keys, MARKS.all, allWords);
  return keys;
}

export function facetKeys(facet: string): KeyRange {
  return [MARKS.facet + facet, MARKS.facet + facet];
}

export function wordKeys(field: Field, word: string): KeyRange {
  return [MARKS[field] + word, MARKS[field] + word];
}

export function beginningKeys(field: Field, beginning: string): KeyRange {
  const [first, last] = wordKeys(field, beginning);
  return [first, beginning.length > SHORT ? last + LAST_CHARACTER : last];
}
