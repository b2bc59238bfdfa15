import { and, eq, isNotNull, lt, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import type { Job } from "@/lib/jobs/job";
import { cartCheckouts, cartHandOvers, cartLines, carts } from "../schema";
import { TOMBSTONE_DAYS } from "../store/line";
import { changeLines, withoutBought } from "./cart-rows";
import { closeSecondCheckoutJob } from "./move-orders";

const GUEST_CART_DAYS: number = 90;

function daysAgo(days: number): SQL {
  return sql`now() - make_interval(days => ${days})`;
}

/** A cart that nobody has read since its order was paid still holds the bought lines, so they go first. */
async function forgetOldCheckouts(): Promise<void> {
  const isOld = lt(cartCheckouts.createdAt, daysAgo(TOMBSTONE_DAYS));
  const holders = await db().selectDistinct({ id: cartCheckouts.cartId }).from(cartCheckouts).where(isOld);
  for (const { id } of holders) {
    await transaction(async (tx) => {
      await changeLines(tx, id, (stored) => withoutBought(tx, id, stored));
      await tx.delete(cartCheckouts).where(and(eq(cartCheckouts.cartId, id), isOld));
    });
  }
}

export const tidyCartsJob: Job = {
  name: "tidy-carts",
  schedule: "41 3 * * *",
  async run(): Promise<void> {
    await db()
      .delete(carts)
      .where(and(isNotNull(carts.guestKey), lt(carts.usedAt, daysAgo(GUEST_CART_DAYS))));
    await db().delete(cartHandOvers).where(lt(cartHandOvers.expiresAt, sql`now()`));
    await forgetOldCheckouts();
    await db()
      .delete(cartLines)
      .where(and(eq(cartLines.quantity, 0), lt(cartLines.writtenAt, daysAgo(TOMBSTONE_DAYS))));
  },
};

export const CART_JOBS: Job<never>[] = [tidyCartsJob, closeSecondCheckoutJob];
