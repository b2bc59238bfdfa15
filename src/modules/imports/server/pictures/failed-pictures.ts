import { and, eq, gt, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { MAX_IMAGES } from "@/lib/limits";
import { failedPictures, type PictureFailure } from "@/modules/imports/schema";
import { products } from "@/modules/products/schema";

export type FailedPictures = {
  /** How many products lack a picture. Only the first of them are listed. */
  total: number;
  products: { id: string; name: string; failures: PictureFailure[] }[];
};

const LISTED: number = 50;

// Selected from the products, because the seller may have deleted this one meanwhile.
const saveFailures: Statement<never> = prepared(`
  insert into failed_pictures (product_id, failures)
  select id, $2::jsonb from products where id = $1 for key share
  on conflict (product_id) do update set failures = excluded.failures, failed_at = now()`);

/** Replaces what an earlier import noted for the product. */
export async function noteFailedPictures(productId: string, failures: PictureFailure[]): Promise<void> {
  if (failures.length === 0) await db().delete(failedPictures).where(eq(failedPictures.productId, productId));
  else await saveFailures(db(), [productId, JSON.stringify(failures.slice(0, MAX_IMAGES))]);
}

/** Those of the last seven days. */
export async function listFailedPictures(tenantId: string): Promise<FailedPictures> {
  const rows = await db()
    .select({
      product: { id: products.id, name: products.name, failures: failedPictures.failures },
      total: sql`count(*) over ()`.mapWith(Number),
    })
    .from(failedPictures)
    .innerJoin(products, eq(products.id, failedPictures.productId))
    .where(and(eq(products.tenantId, tenantId), gt(failedPictures.failedAt, sql`now() - interval '7 days'`)))
    .orderBy(products.id)
    .limit(LISTED);
  return { total: rows[0]?.total ?? 0, products: rows.map((row) => row.product) };
}
