import { sum } from "@/lib/money";

// As many as a JavaScript number holds exactly.
const BITS: number = 53;
const MARKED_LETTERS: number = 3;

/** Marks are stored, so this must never change. */
function bitsOf(word: string): number[] {
  if (word.length < MARKED_LETTERS) return [];
  let hash = 0;
  for (let index = 0; index < MARKED_LETTERS; index++) hash = hash * 131 + word.charCodeAt(index);
  return [hash % BITS, Math.floor(hash / BITS) % BITS];
}

function toNumber(bits: number[]): number {
  return sum([...new Set(bits)].map((bit) => 2 ** bit));
}

/**
 * A Bloom filter of how some words begin. A product can match a query only if its marks include all of the query's,
 * which an index can tell without reading the product.
 */
export function marksOf(words: string[]): number {
  return toNumber(words.flatMap(bitsOf));
}

/** The marks that a product is sure to have if it has one word from each choice. */
export function marksOfChoices(choices: string[][]): number {
  const shared = choices.flatMap((words) => {
    const [first = [], ...others] = words.map(bitsOf);
    return first.filter((bit) => others.every((bits) => bits.includes(bit)));
  });
  return toNumber(shared);
}
