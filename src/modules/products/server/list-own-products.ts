import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { olderThan, PAGE_SIZE, type Page, pageOf } from "@/lib/db/paging";
import type { Picture } from "@/lib/pictures/picture";
import type { ProductKind, ProductStatus } from "../product";
import { products } from "../schema";
import { fold } from "../words";

export type OwnProductQuery = {
  q?: string | undefined;
  status?: ProductStatus | undefined;
  cursor?: string | undefined;
};

/** A row of a seller's product list. */
export type OwnProduct = {
  id: string;
  name: string;
  kind: ProductKind;
  status: ProductStatus;
  hidden: boolean;
  unitsSold: number;
  lowestPrice: number;
  highestPrice: number;
  /** Of all variants, or null when one of them is not counted. */
  stock: number | null;
  hasFile: boolean;
  image: Picture | null;
};

function overVariants(value: string): SQL<number> {
  return sql
    .raw(`(select ${value} from variants v where v.product_id = products.id and v.archived_at is null)`)
    .mapWith(Number);
}

// The handle is the first name without accents, so `cafe` finds "Café".
function named(text: string): SQL {
  return sql`(strpos(lower(${products.name}), lower(${text})) > 0 or strpos(${products.handle}, ${fold(text)}) > 0)`;
}

/** A shop's products in any status, newest first. */
export async function listOwnProducts(
  tenantId: string,
  { q, status, cursor }: OwnProductQuery = {},
): Promise<Page<OwnProduct>> {
  const rows = await db()
    .select({
      id: products.id,
      name: products.name,
      kind: products.kind,
      status: products.status,
      hidden: sql<boolean>`${products.hiddenAt} is not null`,
      unitsSold: products.unitsSold,
      lowestPrice: overVariants("min(v.price)"),
      highestPrice: overVariants("max(v.price)"),
      stock: overVariants("case when bool_and(v.stock is not null) then sum(v.stock) end"),
      hasFile: sql<boolean>`exists (select from product_files f where f.product_id = products.id)`,
      image: sql<Picture | null>`(
        select to_json(i) from (select key, width, height, alt from product_images
        where product_id = products.id order by position limit 1) i)`,
    })
    .from(products)
    .where(
      and(
        eq(products.tenantId, tenantId),
        status && eq(products.status, status),
        q ? named(q) : undefined,
        olderThan(products.id, cursor),
      ),
    )
    .orderBy(desc(products.id))
    .limit(PAGE_SIZE + 1);

  return pageOf(rows);
}
