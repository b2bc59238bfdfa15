import { type Database, db, drizzleOn } from "./client";

export type Transaction = Database & { afterCommit: (effect: () => void) => void };

/** Inside `work`, query through `tx` alone: waiting for a second connection can exhaust the pool. */
export async function transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  const client = await db().$client.connect();
  const effects: (() => void)[] = [];
  const tx = Object.assign(drizzleOn(client), {
    afterCommit: (effect: () => void) => void effects.push(effect),
  });
  let broken = false;
  try {
    await client.query("begin");
    const result = await work(tx);
    // After a failed statement PostgreSQL answers a commit by rolling back, with no error.
    const { command } = await client.query("commit");
    if (command !== "COMMIT") throw new Error("The transaction was rolled back.");
    for (const effect of effects) effect();
    return result;
  } catch (error) {
    await client.query("rollback").catch(() => {
      broken = true;
    });
    throw error;
  } finally {
    client.release(broken);
  }
}
