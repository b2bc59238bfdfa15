import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { listPool } from "./list-pool";
import { encodeRun, NumberSet } from "./number-set";
import { type Indexed, type KeyRange, keysOf } from "./search-keys";

/** Postings are written and rebuilt by blocks of this many numbers. Blocks are stored, so it must never change. */
export const BLOCK_SIZE: number = 8192;

const ROWS_PER_INSERT: number = 5000;

// The first words of a long query mostly leave so few that reading the others' postings would cost more than it saves.
const CHOICES_PER_READ: number = 3;
const FEW_ENOUGH: number = 100;

const insertPostings: Statement<never> = prepared(`
  insert into search_postings (block, key, run)
  select $1, key, decode(run, 'base64') from json_each_text($2) as given(key, run)`);

const selectRuns: Statement<{ highest: number | null; runs: Buffer | null }> = prepared(`
  select (select max(number) from search_documents) as highest,
    (select string_agg(run, '') from search_postings where key between first and last) as runs
  from unnest($1::text[], $2::text[]) with ordinality as given(first, last, place) order by place`);

const insertWrite: Statement<never> = prepared("insert into search_writes (block, outdated) values ($1, $2)");

function blockOf(number: number): number {
  return Math.floor(number / BLOCK_SIZE);
}

/** Gathers products of one block, in the order of their numbers, into one row for each key. */
export class BlockPostings {
  private readonly numbersByKey: Map<string, number[]> = new Map();

  constructor(private readonly block: number) {}

  add(product: Indexed): void {
    for (const key of keysOf(product)) {
      const numbers = this.numbersByKey.get(key);
      if (numbers) numbers.push(product.number);
      else this.numbersByKey.set(key, [product.number]);
    }
  }

  async save(tx: Transaction): Promise<void> {
    // In the index's order, so that neighbouring rows touch the same page.
    const rows = [...this.numbersByKey].sort(([a], [b]) => (a < b ? -1 : 1));
    for (let at = 0; at < rows.length; at += ROWS_PER_INSERT) {
      const runs = rows
        .slice(at, at + ROWS_PER_INSERT)
        .map(([key, numbers]) => [key, encodeRun(numbers).toString("base64")]);
      await insertPostings(tx, [this.block, JSON.stringify(Object.fromEntries(runs))]);
    }
  }
}

/** Only ever adds rows, so that writers never wait for each other. `outdated` are the numbers that had postings before. */
export async function addPostings(tx: Transaction, products: Indexed[], outdated: number[]): Promise<void> {
  const ascending = products.toSorted((a, b) => a.number - b.number);
  const productsByBlock = Map.groupBy(ascending, ({ number }) => blockOf(number));
  const outdatedByBlock = Map.groupBy(outdated, blockOf);
  for (const block of new Set([...productsByBlock.keys(), ...outdatedByBlock.keys()])) {
    const postings = new BlockPostings(block);
    for (const product of productsByBlock.get(block) ?? []) postings.add(product);
    await postings.save(tx);
    await insertWrite(tx, [block, outdatedByBlock.get(block)?.length ?? 0]);
  }
}

async function readSets(choices: KeyRange[][]): Promise<NumberSet[]> {
  const ranges = choices.flat();
  const rows = await selectRuns(listPool(), [ranges.map(([first]) => first), ranges.map(([, last]) => last)]);
  const bound = (rows[0]?.highest ?? 0) + 1;
  return choices
    .map(({ length }) => rows.splice(0, length).flatMap(({ runs }) => runs ?? []))
    .map((runs) => new NumberSet(bound, runs));
}

/** Every number that has a key from each choice, and perhaps others. Nothing if there is no choice to meet. */
export async function findCandidates(
  choices: KeyRange[][],
  among?: NumberSet,
): Promise<NumberSet | undefined> {
  let candidates = among;
  for (let at = 0; at < choices.length && !candidates?.list(FEW_ENOUGH); at += CHOICES_PER_READ) {
    for (const set of await readSets(choices.slice(at, at + CHOICES_PER_READ)))
      candidates = candidates?.keepOnly(set) ?? set;
  }
  return candidates;
}
