import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { isCorrectable } from "../words";

const insertWords: Statement<never> = prepared(`
  insert into search_words (word)
  select word from unnest($1::text[]) as new(word)
  where (select 1 from search_words known where known.word = new.word limit 1) is null`);

// One typo leaves the start or the end of a word as it was, and each of those has an index.
const selectNeighbours: Statement<{ word: string }> = prepared(`
  select distinct word from search_words
  where ((word >= $1 and word < $1 || chr(1114111)) or (reverse(word) >= $2 and reverse(word) < $2 || chr(1114111)))
    and word ~ $3
  order by word limit 20`);

export async function addToVocabulary(tx: Transaction, words: Set<string>): Promise<void> {
  await insertWords(tx, [[...words]]);
}

/** A pattern for every word with one letter more, less, changed or swapped. `letters` holds nothing but letters. */
function oneTypoAway(letters: string[]): string {
  const edits = letters.flatMap((letter, index) => {
    const before = letters.slice(0, index).join("");
    const [next = "", ...rest] = letters.slice(index + 1);
    const after = rest.join("");
    return [
      `${before}.?${next}${after}`,
      `${before}.${letter}${next}${after}`,
      `${before}${next}${letter}${after}`,
    ];
  });
  return `^(${edits.join("|")})$`;
}

export async function correctionsOf(word: string): Promise<string[]> {
  if (!isCorrectable(word)) return [];
  const letters = [...word];
  const middle = Math.floor(letters.length / 2);
  const start = letters.slice(0, middle).join("");
  const end = letters
    .slice(middle + 1)
    .reverse()
    .join("");
  const rows = await selectNeighbours(db(), [start, end, oneTypoAway(letters)]);
  return rows.map((row) => row.word).filter((other) => !other.startsWith(word));
}
