import { and, desc, eq, inArray, isNotNull, or, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { olderThan, PAGE_SIZE, type Page, type PageQuery, pageOf } from "@/lib/db/paging";
import type { Viewer } from "@/modules/auth/viewer";
import { type Order, orderLines, orders, type Sale, sales } from "@/modules/orders/schema";
import { ownedBy } from "@/modules/orders/server/ownership";
import { tenants } from "@/modules/tenants/schema";

export type PastOrder = Order & { sales: { sale: Sale; shopName: string; names: string[] }[] };

/** Checkouts that were left before paying are not listed. */
export async function listOrderHistory(viewer: Viewer, { cursor }: PageQuery = {}): Promise<Page<PastOrder>> {
  const page = pageOf(
    await db()
      .select()
      .from(orders)
      .where(
        and(
          ownedBy(viewer),
          or(isNotNull(orders.paidAt), isNotNull(orders.processingAt)),
          olderThan(orders.id, cursor),
        ),
      )
      .orderBy(desc(orders.id))
      .limit(PAGE_SIZE + 1),
  );
  const parts = await db()
    .select({
      sale: sales,
      shopName: tenants.name,
      names: sql<
        string[]
      >`array(select ${orderLines.name} from ${orderLines} where ${orderLines.saleId} = ${sales.id} order by ${orderLines.id})`,
    })
    .from(sales)
    .innerJoin(tenants, eq(tenants.id, sales.tenantId))
    .where(
      inArray(
        sales.orderId,
        page.items.map((order) => order.id),
      ),
    )
    .orderBy(sales.id);

  const items = page.items.map((order) => ({
    ...order,
    sales: parts.filter(({ sale }) => sale.orderId === order.id),
  }));
  return { ...page, items };
}
