import { type RowLocker, rowLocker } from "@/lib/db/lock-rows";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { AppError } from "@/lib/errors";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { stockPages } from "@/modules/tenants/server/pages";

/** Each variant appears once. */
export type Units = { variantId: string; quantity: number };

type Direction = -1 | 0 | 1;

const lockVariants: RowLocker = rowLocker("variants");

// A stock that the seller has stopped counting is null, and stays so.
const moveUnits: Statement<{ productId: string; shop: string }> = prepared(`
  update variants v set stock = v.stock + $3 * units.quantity, reserved = v.reserved + $4 * units.quantity
  from unnest($1::text[], $2::int[]) as units(id, quantity)
  where v.id = any($1) and v.id = units.id and (v.stock is null or v.stock + $3 * units.quantity >= 0)
  returning v.product_id as "productId",
    (select t.slug from products p join tenants t on t.id = p.tenant_id where p.id = v.product_id) as shop`);

async function move(tx: Transaction, units: Units[], stock: Direction, reserved: Direction): Promise<void> {
  if (units.length === 0) return;
  const [variantIds, quantities] = [units.map((unit) => unit.variantId), units.map((unit) => unit.quantity)];
  await lockVariants(tx, variantIds);
  const moved = await moveUnits(tx, [variantIds, quantities, stock, reserved]);
  if (moved.length < units.length) {
    throw new AppError(409, "out_of_stock", "Somebody was quicker: an item in this order has just run out.");
  }
  if (stock === 0) return;
  await invalidatePages(
    tx,
    moved.flatMap(({ shop, productId }) => stockPages(shop, productId)),
  );
}

/** Holds units for an open checkout, or throws `out_of_stock`. */
export function reserveStock(tx: Transaction, units: Units[]): Promise<void> {
  return move(tx, units, -1, 1);
}

/** The checkout ended unpaid, so its units can be bought again. */
export function releaseStock(tx: Transaction, units: Units[]): Promise<void> {
  return move(tx, units, 1, -1);
}

/** The checkout was paid, so its units are gone. */
export function sellReservedStock(tx: Transaction, units: Units[]): Promise<void> {
  return move(tx, units, 0, -1);
}

export function restock(tx: Transaction, units: Units[]): Promise<void> {
  return move(tx, units, 1, 0);
}
