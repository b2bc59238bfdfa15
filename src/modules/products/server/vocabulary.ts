import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { isCorrectable } from "../words";
import { listPool } from "./list-pool";

const MAX_COMPLETIONS: number = 12;

const selectCompletions: Statement<{ word: string }> = prepared(`
  select distinct word from search_words where word >= $1 and word < $1 || chr(1114111)
  order by word limit ${MAX_COMPLETIONS + 1}`);

// One typo leaves the start or the end of a word as it was, and each of those has an index.
const selectNeighbours: Statement<{ word: string }> = prepared(`
  select distinct word from search_words
  where ((word >= $1 and word < $1 || chr(1114111)) or (reverse(word) >= $2 and reverse(word) < $2 || chr(1114111)))
    and word ~ $3
  order by word limit 20`);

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

/** The known words that begin with `word`, or nothing when there are too many to name. */
export async function completionsOf(word: string): Promise<string[] | undefined> {
  const rows = await selectCompletions(listPool(), [word]);
  return rows.length > MAX_COMPLETIONS ? undefined : rows.map((row) => row.word);
}
