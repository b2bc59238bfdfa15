import { eq } from "drizzle-orm";
import type { Transaction } from "@/lib/db/transaction";
import { newId } from "@/lib/ids";
import { sum } from "@/lib/money";
import { spread } from "../amounts";
import { type Refund, refunds } from "../schema";
import {
  bookAndTell,
  hasLeftStripe,
  leftToRefund,
  lockRefundBook,
  type RefundBook,
  updateAccess,
} from "./refund-book";

/** Changes one sale's part of a dispute. The ledger is append-only, so the difference is an entry of its own. */
async function correct(
  tx: Transaction,
  orderId: string,
  row: Refund,
  by: Pick<Refund, "amount" | "excess">,
): Promise<void> {
  const set = { amount: row.amount + by.amount, excess: row.excess + by.excess };
  if (set.amount + set.excess === 0) {
    await tx.delete(refunds).where(eq(refunds.id, row.id));
  } else {
    await tx
      .insert(refunds)
      .values({ ...row, ...set })
      .onConflictDoUpdate({ target: refunds.id, set });
  }
  await bookAndTell(tx, orderId, { ...row, ...by, id: `${row.id}-${newId()}` }, 1);
}

async function moveIntoRoom(
  tx: Transaction,
  orderId: string,
  book: RefundBook,
  bearer: Refund,
): Promise<void> {
  const room = book.sales.map((sale) => leftToRefund(sale, book.refunds));
  const moved = Math.min(bearer.excess, sum(room));
  const shares = spread(moved, room);

  for (const [index, { id: saleId }] of book.sales.entries()) {
    const by = { amount: shares[index] ?? 0, excess: saleId === bearer.saleId ? -moved : 0 };
    if (by.amount === 0 && by.excess === 0) continue;

    const row = book.refunds.find((each) => each.stripeId === bearer.stripeId && each.saleId === saleId);
    await correct(tx, orderId, row ?? { ...bearer, id: newId(), saleId, amount: 0, excess: 0 }, by);
  }
}

/** A failed refund frees room in its sales, which then bear what a dispute had taken from the marketplace. */
export async function absorbExcess(tx: Transaction, orderId: string): Promise<void> {
  const all = (await lockRefundBook(tx, orderId)).refunds;
  for (const bearer of all.filter((row) => row.excess > 0 && hasLeftStripe(row.status))) {
    await moveIntoRoom(tx, orderId, await lockRefundBook(tx, orderId), bearer);
    await updateAccess(tx, orderId);
  }
}
