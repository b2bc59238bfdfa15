import { and, desc, eq, ilike, max, or, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { escapeLike, olderThan, PAGE_SIZE, type Page, type PageQuery, pageOf } from "@/lib/db/paging";
import type { Picture } from "@/lib/pictures/picture";
import type { Viewer } from "@/modules/auth/viewer";
import { type OrderLine, orderLines, orders, type Sale, sales } from "@/modules/orders/schema";
import { ownedBy } from "@/modules/orders/server/ownership";
import { products } from "@/modules/products/schema";
import { tenants } from "@/modules/tenants/schema";
import { GIVES_ACCESS } from "./access";
import { coversOf, type Goods, goodsOf } from "./goods";

/** A line that its buyer still has. It outlives the product's page and the shop. */
type Purchase = {
  id: string;
  line: OrderLine;
  sale: Sale;
  shop: { slug: string; name: string };
  isOnSale: boolean;
};

export type LibraryEntry = Purchase & { cover: Picture | undefined };
export type LibraryItem = LibraryEntry & { purchases: (Purchase & { goods: Goods | undefined })[] };

function selectPurchases(viewer: Viewer, where: SQL | undefined, limit: number): Promise<Purchase[]> {
  return db()
    .select({
      id: orderLines.id,
      line: orderLines,
      sale: sales,
      shop: { slug: tenants.slug, name: tenants.name },
      isOnSale: sql<boolean>`${products.status} = 'published' and ${products.hiddenAt} is null and ${tenants.suspendedAt} is null`,
    })
    .from(orders)
    .innerJoin(sales, eq(sales.orderId, orders.id))
    .innerJoin(orderLines, eq(orderLines.saleId, sales.id))
    .innerJoin(products, eq(products.id, orderLines.productId))
    .innerJoin(tenants, eq(tenants.id, sales.tenantId))
    .where(and(ownedBy(viewer), GIVES_ACCESS, where))
    .orderBy(desc(orderLines.id))
    .limit(limit);
}

/** Each product once, the last bought first. */
export async function listLibrary(
  viewer: Viewer,
  { q, cursor }: PageQuery = {},
): Promise<Page<LibraryEntry>> {
  const latestLines = db()
    .select({ id: max(orderLines.id) })
    .from(orders)
    .innerJoin(sales, eq(sales.orderId, orders.id))
    .innerJoin(orderLines, eq(orderLines.saleId, sales.id))
    .where(and(ownedBy(viewer), GIVES_ACCESS))
    .groupBy(orderLines.productId);
  const pattern = `%${escapeLike(q?.trim() ?? "")}%`;
  const where = and(
    sql`${orderLines.id} in ${latestLines}`,
    olderThan(orderLines.id, cursor),
    or(ilike(orderLines.name, pattern), ilike(tenants.name, pattern)),
  );

  const page = pageOf(await selectPurchases(viewer, where, PAGE_SIZE + 1));
  const covers = await coversOf(page.items.map(({ line }) => line.productId));
  return { ...page, items: page.items.map((item) => ({ ...item, cover: covers.get(item.line.productId) })) };
}

// Earlier ones are on their orders' receipts.
const PURCHASES_SHOWN: number = 100;

export async function findLibraryItem(viewer: Viewer, productId: string): Promise<LibraryItem | undefined> {
  const purchases = await selectPurchases(viewer, eq(orderLines.productId, productId), PURCHASES_SHOWN);
  const [latest] = purchases;
  if (!latest) return undefined;

  const [goods, covers] = await Promise.all([
    goodsOf(purchases.map(({ line, sale }) => ({ ...line, orderId: sale.orderId }))),
    coversOf([productId]),
  ]);
  return {
    ...latest,
    cover: covers.get(productId),
    purchases: purchases.map((purchase) => ({ ...purchase, goods: goods.get(purchase.id) })),
  };
}
