import { eq } from "drizzle-orm";
import type { Database } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { carts } from "../schema";
import { removeBought } from "../store/bought";
import { merge, NO_CARTS, newsFor, recordsOf, type TenantCarts } from "../store/carts";
import type { CartLine } from "../store/line";

const MAX_TOMBSTONES: number = 4000;

const selectLines: Statement<Required<CartLine>> = prepared(`
  select shop, product_id as "productId", variant_id as "variantId", quantity, added::float8, stamp::float8
  from cart_lines where cart_id = $1`);

const selectBought: Statement<{ lines: CartLine[] }> = prepared(`
  select c.lines from cart_checkouts c join orders o on o.id = c.order_id
  where c.cart_id = $1 and o.paid_at is not null order by c.order_id`);

const upsertLines: Statement<never> = prepared(`
  insert into cart_lines (cart_id, shop, product_id, variant_id, quantity, added, stamp)
  select $1, shop, "productId", coalesce("variantId", ''), quantity, added, stamp
  from jsonb_to_recordset($2)
    as line(shop text, "productId" text, "variantId" text, quantity int, added bigint, stamp bigint)
  on conflict (cart_id, shop, product_id, variant_id) do update
    set quantity = excluded.quantity, added = excluded.added, stamp = excluded.stamp, written_at = now()`);

const trimTombstones: Statement<never> = prepared(`
  delete from cart_lines where ctid in (
    select ctid from cart_lines where cart_id = $1 and quantity = 0 order by written_at desc offset $2)`);

export async function readLines(database: Database, cartId: string): Promise<TenantCarts> {
  const rows = await selectLines(database, [cartId]);
  return merge(
    NO_CARTS,
    rows.map(({ variantId, ...line }) => (variantId ? { ...line, variantId } : line)),
  );
}

/** Writes the difference. The caller holds the cart's lock. */
export async function writeLines(
  database: Database,
  cartId: string,
  stored: TenantCarts,
  next: TenantCarts,
): Promise<void> {
  const records = recordsOf(next);
  const news = newsFor(stored, records);
  if (news.length === 0) return;
  await upsertLines(database, [cartId, JSON.stringify(news)]);
  if (records.length > MAX_TOMBSTONES) await trimTombstones(database, [cartId, MAX_TOMBSTONES]);
}

/** Locks a cart, and stores what `change` makes of its lines. */
export async function changeLines(
  tx: Transaction,
  cartId: string,
  change: (stored: TenantCarts) => Promise<TenantCarts>,
): Promise<void> {
  await tx.select().from(carts).where(eq(carts.id, cartId)).for("update");
  const stored = await readLines(tx, cartId);
  await writeLines(tx, cartId, stored, await change(stored));
}

/**
 * Takes out what the cart's paid orders bought. It runs on every read, so it needs neither the buyer's return nor a
 * hook in settling, and it also catches a change that a device made before paying and sent afterwards.
 */
export async function withoutBought(
  database: Database,
  cartId: string,
  lines: TenantCarts,
): Promise<TenantCarts> {
  const orders = await selectBought(database, [cartId]);
  return orders.reduce((left, order) => removeBought(left, order.lines), lines);
}

/** A cart's lines as they stand, for a reader that holds no lock. */
export async function currentLines(database: Database, cartId: string): Promise<TenantCarts> {
  return withoutBought(database, cartId, await readLines(database, cartId));
}
