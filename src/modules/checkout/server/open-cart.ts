import { eq, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import type { Transaction } from "@/lib/db/transaction";
import { newId } from "@/lib/ids";
import { cartHandOvers, carts } from "../schema";
import { joinCarts } from "../store/join-carts";
import { currentLines, readLines, withoutBought, writeLines } from "./cart-rows";
import { moveOrders } from "./move-orders";
import { guestKeyOf, type Shopper } from "./shopper";

export type CartRow = typeof carts.$inferSelect;

function heldBy(shopper: Shopper): SQL {
  return shopper.viewer ? eq(carts.userId, shopper.viewer.id) : eq(carts.guestKey, guestKeyOf(shopper));
}

export async function findCartId(shopper: Shopper): Promise<string | undefined> {
  if (!shopper.viewer && !shopper.hasGuestToken) return undefined;
  const [cart] = await db().select({ id: carts.id }).from(carts).where(heldBy(shopper));
  return cart?.id;
}

/** The guest's row lives on as the account's, so that a checkout that it has open stays the buyer's own. */
async function adoptGuestCart(tx: Transaction, guestKey: string, userId: string): Promise<void> {
  const [guest] = await tx.select().from(carts).where(eq(carts.guestKey, guestKey)).for("update");
  if (!guest) return;

  const [account] = await tx.select().from(carts).where(eq(carts.userId, userId)).for("update");
  if (account) {
    const stored = await readLines(tx, guest.id);
    const joined = joinCarts(await withoutBought(tx, guest.id, stored), await currentLines(tx, account.id));
    await writeLines(tx, guest.id, stored, joined);
    await moveOrders(tx, account.id, guest.id);
    await tx.update(cartHandOvers).set({ targetId: guest.id }).where(eq(cartHandOvers.targetId, account.id));
    await tx.delete(carts).where(eq(carts.id, account.id));
  }
  await tx.update(carts).set({ userId, guestKey: null }).where(eq(carts.id, guest.id));
}

/** Locks the shopper's cart until the transaction ends. A guest who has signed in brings their cart along. */
export async function openCart(
  tx: Transaction,
  shopper: Shopper,
  create: boolean,
): Promise<CartRow | undefined> {
  const { viewer } = shopper;
  if (viewer) {
    // Adoption replaces the account's row, so a lock on the row would not do.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`cart ${viewer.id}`}, 0))`);
    if (shopper.hasGuestToken) await adoptGuestCart(tx, guestKeyOf(shopper), viewer.id);
  }

  const used = { usedAt: sql`now()` };
  const [cart] = create
    ? await tx
        .insert(carts)
        .values({ id: newId(), ...(viewer ? { userId: viewer.id } : { guestKey: guestKeyOf(shopper) }) })
        .onConflictDoUpdate({ target: viewer ? carts.userId : carts.guestKey, set: used })
        .returning()
    : await tx.update(carts).set(used).where(heldBy(shopper)).returning();
  return cart;
}
