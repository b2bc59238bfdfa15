import { sum } from "@/lib/money";

// As many as a JavaScript number holds exactly.
const BITS: number = 53;
const MARKED_LETTERS: number = 3;

/** Marks are stored, so this must never change. */
function bitsOf(word: string): number[] {
  let hash = 0;
  for (let index = 0; index < MARKED_LETTERS; index++) hash = hash * 131 + word.charCodeAt(index);
  return [hash % BITS, Math.floor(hash / BITS) % BITS];
}

/**
 * A Bloom filter of how some words begin. A product can match a query only if its marks include all of the query's,
 * which an index can tell without reading the product.
 */
export function marksOf(words: string[]): number {
  const bits = new Set(words.filter((word) => word.length >= MARKED_LETTERS).flatMap(bitsOf));
  return sum([...bits].map((bit) => 2 ** bit));
}
