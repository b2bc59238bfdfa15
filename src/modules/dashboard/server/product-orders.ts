import type { Database } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";

const selectOrdered: Statement<{ one: number }> = prepared(
  "select 1 as one from order_lines where product_id = $1 limit 1",
);

const selectOwned: Statement<{ one: number }> = prepared(`
  select 1 as one from order_lines l join sales s on s.id = l.sale_id
  where l.product_id = $1 and l.kind = 'digital' and s.paid_at is not null and s.revoked_at is null limit 1`);

/** An order that was never paid counts too: its lines point at the product. */
export async function wasOrdered(database: Database, productId: string): Promise<boolean> {
  return (await selectOrdered(database, [productId])).length > 0;
}

/** Whether somebody has bought the product as a download and still has it. */
export async function hasOwners(database: Database, productId: string): Promise<boolean> {
  return (await selectOwned(database, [productId])).length > 0;
}
