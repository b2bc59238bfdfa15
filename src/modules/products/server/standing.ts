import { eq, sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import { type RowLocker, rowLocker } from "@/lib/db/lock-rows";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { notFoundError } from "@/lib/errors";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { tenants } from "@/modules/tenants/schema";
import { shopPages } from "@/modules/tenants/server/pages";
import { products } from "../schema";
import { refreshListings, refreshRanks } from "./listings";

// What others do to a product: buyers rate and buy it, and an operator hides it.

async function change(
  tx: Transaction,
  productId: string,
  values: PgUpdateSetSource<typeof products>,
): Promise<void> {
  const [shop] = await tx
    .update(products)
    .set(values)
    .from(tenants)
    .where(sql`${eq(products.id, productId)} and ${eq(tenants.id, products.tenantId)}`)
    .returning({ slug: tenants.slug });
  if (!shop) throw notFoundError("product");
  await invalidatePages(tx, shopPages(shop.slug));
}

export async function setProductHidden(tx: Transaction, productId: string, hidden: boolean): Promise<void> {
  await change(tx, productId, { hiddenAt: hidden ? sql`now()` : null });
  await refreshListings(tx, [productId]);
}

/** Keeps a copy of the reviews' totals for lists. Lock the product before counting them. */
export async function setRating(
  tx: Transaction,
  productId: string,
  count: number,
  sum: number,
): Promise<void> {
  await change(tx, productId, { ratingCount: count, ratingSum: sum });
  await refreshRanks(tx, [productId]);
}

const lockProducts: RowLocker = rowLocker("products");

const addUnits: Statement<never> = prepared(`
  update products p set units_sold = p.units_sold + sold.units
  from unnest($1::text[], $2::int[]) as sold(id, units) where p.id = any($1) and p.id = sold.id`);

/** Feeds the best-selling sort. It rewrites several indexes, so call it from a job and not from a checkout. */
export async function addUnitsSold(tx: Transaction, unitsByProductId: Map<string, number>): Promise<void> {
  const productIds = [...unitsByProductId.keys()];
  await lockProducts(tx, productIds);
  await addUnits(tx, [productIds, [...unitsByProductId.values()]]);
  await refreshRanks(tx, productIds);
}
