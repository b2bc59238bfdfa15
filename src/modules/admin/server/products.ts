import { and, desc, eq, ilike, inArray, isNotNull, isNull, type SQL } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { escapeLike, olderThan, PAGE_SIZE, type Page, type PageQuery, pageOf } from "@/lib/db/paging";
import { type ProductRow, products } from "@/modules/products/schema";
import { listProducts } from "@/modules/products/server/list-products";
import { tenants } from "@/modules/tenants/schema";
import { findTenant } from "@/modules/tenants/server/tenants";

export type ModeratedProduct = Pick<ProductRow, "id" | "name" | "status" | "hiddenAt"> & {
  shop: string;
};

/** The product's ID in a pasted link, or on its own. */
export function productIdIn(text: string): string | undefined {
  return /(?:^|\/products\/)([0-9a-z]{26})(?:$|[/?#])/.exec(text.trim())?.[1];
}

function selectProducts(where: SQL | undefined): Promise<ModeratedProduct[]> {
  const { id, name, status, hiddenAt } = products;
  return db()
    .select({ id, name, status, hiddenAt, shop: tenants.slug })
    .from(products)
    .innerJoin(tenants, eq(tenants.id, products.tenantId))
    .where(where)
    .orderBy(desc(products.id))
    .limit(PAGE_SIZE + 1);
}

function named(q: string): SQL {
  return ilike(products.name, `%${escapeLike(q)}%`);
}

/** Hidden products come first, so that one that was just hidden is still there to be shown again. */
async function searchAllShops(q: string, cursor: string | undefined): Promise<Page<ModeratedProduct>> {
  const { items, nextCursor } = await listProducts({ q, cursor, limit: PAGE_SIZE });
  const ids = items.map((product) => product.id);
  const onSale = await selectProducts(and(inArray(products.id, ids), isNull(products.hiddenAt)));
  const hidden = cursor ? [] : await selectProducts(and(isNotNull(products.hiddenAt), named(q)));
  return {
    items: [...hidden, ...onSale.toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))],
    nextCursor,
  };
}

/** Across all shops only the buyers' search is fast enough, so there words find no draft. */
export async function listModeratedProducts(
  query: PageQuery & { shop?: string; show?: string },
): Promise<Page<ModeratedProduct>> {
  const q = query.q?.trim() ?? "";
  const id = productIdIn(q);
  const onlyHidden = query.show === "hidden";
  if (id) return pageOf(await selectProducts(eq(products.id, id)));
  if (q && !query.shop && !onlyHidden) return searchAllShops(q, query.cursor);

  const shop = query.shop ? await findTenant(query.shop) : undefined;
  if (query.shop && !shop) return pageOf([]);
  const where = and(
    shop && eq(products.tenantId, shop.id),
    onlyHidden ? isNotNull(products.hiddenAt) : undefined,
    q ? named(q) : undefined,
    olderThan(products.id, query.cursor),
  );
  return pageOf(await selectProducts(where));
}
