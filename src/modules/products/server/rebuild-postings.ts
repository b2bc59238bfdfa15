import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { transaction } from "@/lib/db/transaction";
import type { Job } from "@/lib/jobs/job";
import { BLOCK_SIZE, BlockPostings } from "./postings";
import type { Indexed } from "./search-keys";

// A little more than an import takes to fill a block.
const MAX_WRITES: number = 12;
const MAX_OUTDATED: number = 256;
// Few enough that requests are not held up between reads.
const NUMBERS_PER_READ: number = 128;
const BLOCKS_PER_RUN: number = 20;

const selectUntidy: Statement<{ block: number }> = prepared(`
  select block from search_writes group by block
  having count(*) > ${MAX_WRITES} or sum(outdated) > ${MAX_OUTDATED}
  order by count(*) desc limit ${BLOCKS_PER_RUN}`);

const clearBlock: Statement<never> = prepared(`
  with writes as (delete from search_writes where block = $1) delete from search_postings where block = $1`);

const selectDocuments: Statement<Omit<Indexed, "nameWords" | "allWords"> & { name: string; all: string }> =
  prepared(`
  select number, price, facets, array_to_string(tsvector_to_array(name_words), ' ') as name,
    array_to_string(tsvector_to_array(all_words), ' ') as all
  from search_documents where number >= $1 and number < $1 + ${NUMBERS_PER_READ} order by number`);

function split(words: string): string[] {
  return words ? words.split(" ") : [];
}

/** It reads after it deletes, so a product that is saved meanwhile is either read or keeps rows of its own. */
export function rebuildBlock(block: number): Promise<void> {
  return transaction(async (tx) => {
    await tx.$client.query("select pg_advisory_xact_lock(hashtext('rebuild-postings'))");
    await clearBlock(tx, [block]);
    const postings = new BlockPostings(block);
    for (let offset = 0; offset < BLOCK_SIZE; offset += NUMBERS_PER_READ) {
      for (const { name, all, ...document } of await selectDocuments(tx, [block * BLOCK_SIZE + offset]))
        postings.add({ ...document, nameWords: split(name), allWords: split(all) });
    }
    await postings.save(tx);
  });
}

/** Searches are right without it. It merges what many saves have added and drops what is outdated, to keep them quick. */
export const rebuildPostingsJob: Job = {
  name: "rebuild-postings",
  schedule: "*/5 * * * *",
  async run(): Promise<void> {
    for (const { block } of await selectUntidy(db())) await rebuildBlock(block);
  },
};
