import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Picture } from "@/lib/pictures/picture";
import { shopFacet } from "@/modules/products/server/facets";
import type { Shop } from "@/modules/products/server/save-products";

export type BestProduct = { id: string; name: string; unitsSold: number; image: Picture | null };
export type Progress = { hasPublished: boolean; hasSold: boolean };

const selectBest: Statement<BestProduct> = prepared(`
  select p.id, p.name, best.units_sold as "unitsSold",
    (select to_json(i) from (
      select key, width, height, alt from product_images where product_id = p.id order by position limit 1) i) as image
  from (
    select product_id, units_sold from listings where facet = $1 and units_sold > 0
    order by units_sold desc, product_id desc limit 5
  ) best join products p on p.id = best.product_id
  order by best.units_sold desc, p.id desc`);

const selectProgress: Statement<Progress> = prepared(`
  select exists (select from products where tenant_id = $1 and status = 'published') as "hasPublished",
    exists (select from shop_days where tenant_id = $1) as "hasSold"`);

/** Of the products on sale, those with the most units sold since the shop opened. */
export function listBestProducts(shop: Shop): Promise<BestProduct[]> {
  return selectBest(db(), [shopFacet(shop.slug)]);
}

export async function progressOf(shop: Shop): Promise<Progress> {
  const [progress] = await selectProgress(db(), [shop.id]);
  return progress ?? { hasPublished: false, hasSold: false };
}
