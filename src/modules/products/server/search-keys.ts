import { MAX_AMOUNT } from "@/lib/limits";
import { EVERYTHING } from "./facets";

/** What the index knows of a product. */
export type Indexed = {
  number: number;
  price: number;
  facets: string[];
  nameWords: string[];
  allWords: string[];
};

export type Field = "name" | "all";

/** From the first key up to and including the second. */
export type KeyRange = [string, string];

// Keys are stored, so none of this may change.
const MARKS: Record<Field | "facet" | "price", string> = { name: "n", all: "w", facet: "f", price: "p" };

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

/** A band of prices is 14 to 25% wide: it is named by a price's length in bits and its first three. */
function priceKey(price: number): string {
  const bits = price.toString(2);
  return MARKS.price + String(bits.length).padStart(2, "0") + bits.slice(0, 3);
}

export function keysOf({ price, facets, nameWords, allWords }: Indexed): Set<string> {
  const keys = new Set(facets.flatMap((facet) => (facet === EVERYTHING ? [] : MARKS.facet + facet)));
  keys.add(priceKey(price));
  addWordKeys(keys, MARKS.name, nameWords);
  addWordKeys(keys, MARKS.all, allWords);
  return keys;
}

export function facetKeys(facet: string): KeyRange {
  return [MARKS.facet + facet, MARKS.facet + facet];
}

export function priceKeys(min: number = 0, max: number = MAX_AMOUNT): KeyRange {
  return [priceKey(min), priceKey(max)];
}

export function wordKeys(field: Field, word: string): KeyRange {
  return [MARKS[field] + word, MARKS[field] + word];
}

export function beginningKeys(field: Field, beginning: string): KeyRange {
  const [first, last] = wordKeys(field, beginning);
  return [first, beginning.length > SHORT ? last + LAST_CHARACTER : last];
}
