import { prepared, type Statement } from "../db/prepared";
import type { Transaction } from "../db/transaction";
import { type PathPattern, pageCache } from "./page-cache";

export const PAGES_CHANNEL: string = "funroad_pages";

// PostgreSQL refuses a notification of 8,000 bytes or more.
const MAX_PAYLOAD_BYTES: number = 7900;

const notify: Statement<never> = prepared("select pg_notify($1, $2)");

/** Drops cached pages once `tx` commits: here before the answer leaves, elsewhere by notification. */
export async function invalidatePages(tx: Transaction, patterns: PathPattern[]): Promise<void> {
  if (patterns.length === 0) return;
  const payload = [...new Set(patterns)].join("\n");
  await notify(tx, [PAGES_CHANNEL, Buffer.byteLength(payload) > MAX_PAYLOAD_BYTES ? "/*" : payload]);
  tx.afterCommit(() => pageCache().drop(patterns));
}
