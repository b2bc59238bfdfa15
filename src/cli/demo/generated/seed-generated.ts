import { sql } from "drizzle-orm";
import { countProgress } from "@/cli/progress";
import { formatCount } from "@/lib/counts";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { transaction } from "@/lib/db/transaction";
import { forEachLimited } from "@/lib/for-each-limited";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { DEFAULT_VARIANT_NAME } from "@/modules/products/product";
import { refreshListings } from "@/modules/products/server/listings";
import { handleOf } from "@/modules/products/words";
import { tenants } from "@/modules/tenants/schema";
import { createTenant } from "@/modules/tenants/server/tenants";
import { hasSandbox, onboardInSandbox } from "../onboard";
import { cycle, seededRandom } from "../random";
import { withoutPassword } from "../seed-accounts";
import { type GeneratedProduct, generateProduct, generateShopName } from "./generate-product";

const BATCH_SIZE: number = 2000;
const OLDEST_DAYS: number = 730;
const NEWEST_DAYS: number = 100;

// Not through saveProducts, which takes one shop at a time and knows nothing of sales and ratings.
const insertProducts: Statement<never> = prepared(`
  with generated as (
    select * from json_to_recordset($1) as g(id text, "variantId" text, "tenantId" text, handle text, name text,
      kind text, description text, category text, tags text[], price int, "unitsSold" int, "ratingCount" int,
      "ratingSum" int, "createdAt" timestamptz)
  ), new_products as (
    insert into products (id, tenant_id, handle, name, kind, status, was_published, description, category, tags,
      units_sold, rating_count, rating_sum, created_at)
    select id, "tenantId", handle, name, kind, 'published', true, description, category, tags,
      "unitsSold", "ratingCount", "ratingSum", "createdAt" from generated
  )
  insert into variants (id, product_id, name, price, position) select "variantId", id, $2, price, 0 from generated`);

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

async function addShops(count: number): Promise<string[]> {
  const onOpened = countProgress((opened) => `Opened ${opened} of ${formatCount(count)} shops…`);
  const first = (await db().$count(tenants)) + 1;
  const ownerId = (await withoutPassword("Generated shops")).id;
  const ids: string[] = [];
  await forEachLimited(upTo(count), 4, async (index) => {
    const name = generateShopName(seededRandom(`shop ${first + index}`));
    const slug = `${handleOf(name)}-${first + index}`;
    const shop = await createTenant({ slug, name, ownerId, description: "A generated demo shop." });
    if (hasSandbox()) await onboardInSandbox(shop);
    onOpened(ids.push(shop.id));
  });
  return ids;
}

function addProducts(batch: GeneratedProduct[]): Promise<void> {
  return transaction(async (tx) => {
    await insertProducts(tx, [JSON.stringify(batch), DEFAULT_VARIANT_NAME]);
    await refreshListings(
      tx,
      batch.map((product) => product.id),
    );
    await invalidatePages(tx, ["/*"]);
  });
}

/** Adds published products in new shops, to try a marketplace at a size. Their sales and ratings are only counts. */
export async function seedGenerated(productCount: number, shopCount: number): Promise<void> {
  const shopIds = await addShops(shopCount);
  const seed = await db().$count(tenants);
  const onAdded = countProgress((added) => `Added ${added} of ${formatCount(productCount)} products…`);
  let added = 0;
  await forEachLimited(upTo(Math.ceil(productCount / BATCH_SIZE)), 2, async (batchNumber) => {
    const random = seededRandom(`products ${seed} ${batchNumber}`);
    const start = batchNumber * BATCH_SIZE;
    const batch = upTo(Math.min(BATCH_SIZE, productCount - start)).map((offset) => {
      const age = OLDEST_DAYS - ((start + offset) / productCount) * (OLDEST_DAYS - NEWEST_DAYS);
      return generateProduct(random, cycle(shopIds, start + offset), start + offset, age);
    });
    await addProducts(batch);
    added += batch.length;
    onAdded(added);
  });
  await db().execute(
    sql`vacuum (analyze) tenants, products, variants, listings, search_documents, search_postings, search_words`,
  );
}
