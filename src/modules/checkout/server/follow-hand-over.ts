import { and, eq, sql } from "drizzle-orm";
import { type Database, db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { transaction } from "@/lib/db/transaction";
import { cartHandOvers } from "../schema";
import { byKey, merge, recordsOf, type TenantCarts } from "../store/carts";
import { type CartLine, lineKey } from "../store/line";
import { changeLines, currentLines } from "./cart-rows";

const FOLLOW_DAYS: number = 14;

const selectHandOver: Statement<{ targetId: string; lines: CartLine[] }> = prepared(
  `select target_id as "targetId", lines from cart_hand_overs where source_id = $1 and expires_at > now()`,
);

export async function startFollowing(sourceId: string, targetId: string, lines: CartLine[]): Promise<void> {
  const handOver = { targetId, lines, expiresAt: sql`now() + make_interval(days => ${FOLLOW_DAYS})` };
  await db()
    .insert(cartHandOvers)
    .values({ sourceId, ...handOver })
    .onConflictDoUpdate({ target: cartHandOvers.sourceId, set: handOver });
}

/** Buying a line moves its `added` on by one. */
function stemsFrom(record: CartLine, handed: CartLine | undefined): boolean {
  return handed !== undefined && (record.added === handed.added || record.added === handed.added + 1);
}

/** A cart learns what became of the lines that it handed over, and of no others: anyone may have opened its link. */
export async function followHandOver(
  database: Database,
  cartId: string,
  own: TenantCarts,
): Promise<TenantCarts> {
  const [handOver] = await selectHandOver(database, [cartId]);
  if (!handOver) return own;

  const handed = byKey(handOver.lines);
  const records = recordsOf(await currentLines(database, handOver.targetId));
  return merge(
    own,
    records.filter((record) => stemsFrom(record, handed.get(lineKey(record)))),
  );
}

/** Each follower catches up first, or it would keep lines that have been bought. */
export async function dismissFollowers(targetId: string): Promise<void> {
  const follows = eq(cartHandOvers.targetId, targetId);
  for (const { id } of await db().select({ id: cartHandOvers.sourceId }).from(cartHandOvers).where(follows)) {
    await transaction(async (tx) => {
      await changeLines(tx, id, (stored) => followHandOver(tx, id, stored));
      await tx.delete(cartHandOvers).where(and(follows, eq(cartHandOvers.sourceId, id)));
    });
  }
}
