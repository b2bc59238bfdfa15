import { prepared } from "./prepared";
import type { Transaction } from "./transaction";

export type RowLocker = (tx: Transaction, ids: string[]) => Promise<unknown>;

/**
 * Locks rows in the order of their IDs, so that two transactions never wait for each other. Update them in a later
 * statement: one that both locks and updates starts from the rows as they were before it waited, and PostgreSQL can
 * then queue it behind a transaction that is waiting for it.
 */
export function rowLocker(table: string): RowLocker {
  const lock = prepared(`select from ${table} where id = any($1) order by id for no key update`);
  return (tx, ids) => lock(tx, [ids]);
}
