import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Product, ProductDetails } from "../product";

export type ProductRecord = Omit<Product, "price" | "currency" | "rating"> & {
  ratingCount: number;
  ratingSum: number;
};
type DetailsRecord = ProductRecord & Omit<ProductDetails, keyof Product>;

const PICTURE: string = "json_build_object('key', i.key, 'width', i.width, 'height', i.height, 'alt', i.alt)";

/** The columns of a `ProductRecord`, given products as `p` and tenants as `t`. */
export const PRODUCT_COLUMNS: string = `
  p.id, t.slug as shop, t.name as "shopName", p.handle, p.name, p.kind, p.category, p.tags,
  p.rating_count as "ratingCount", p.rating_sum as "ratingSum",
  (select json_agg(json_build_object('id', v.id, 'name', v.name, 'price', v.price, 'stock', v.stock) order by v.position)
   from variants v where v.product_id = p.id and v.archived_at is null) as variants,
  (select ${PICTURE} from product_images i where i.product_id = p.id order by i.position limit 1) as image`;

const DETAILS: string = `
  select ${PRODUCT_COLUMNS}, p.description, p.status = 'published' as published,
    p.refund_policy as "refundPolicy", p.license_keys as "licenseKeys",
    (select coalesce(json_agg(${PICTURE} order by i.position), '[]') from product_images i where i.product_id = p.id) as images,
    (select coalesce(json_agg(json_build_object('name', f.name, 'size', f.size) order by f.id), '[]')
     from product_files f where f.product_id = p.id) as files
  from products p join tenants t on t.id = p.tenant_id
  where p.id = $1`;

const selectPublic: Statement<DetailsRecord> = prepared(
  `${DETAILS} and p.status = 'published' and p.hidden_at is null and t.suspended_at is null`,
);
const selectOwn: Statement<DetailsRecord> = prepared(`${DETAILS} and p.tenant_id = $2`);

export function toProduct(record: ProductRecord): Product {
  const { ratingCount: count, ratingSum, variants } = record;
  return {
    id: record.id,
    shop: record.shop,
    shopName: record.shopName,
    handle: record.handle,
    name: record.name,
    kind: record.kind,
    price: Math.min(...variants.map((variant) => variant.price)),
    currency: getConfig().currency,
    rating: { average: count === 0 ? 0 : Math.round((ratingSum / count) * 100) / 100, count },
    variants,
    category: record.category,
    tags: record.tags,
    image: record.image,
  };
}

function toDetails(record: DetailsRecord): ProductDetails {
  const { description, published, refundPolicy, licenseKeys, images, files } = record;
  return { ...toProduct(record), description, published, refundPolicy, licenseKeys, images, files };
}

/** A product that anyone may see. */
export async function findProduct(id: string): Promise<ProductDetails | undefined> {
  const [record] = await selectPublic(db(), [id]);
  return record && toDetails(record);
}

/** A shop's own product, whatever its status. */
export async function findOwnProduct(tenantId: string, id: string): Promise<ProductDetails | undefined> {
  const [record] = await selectOwn(db(), [id, tenantId]);
  return record && toDetails(record);
}
