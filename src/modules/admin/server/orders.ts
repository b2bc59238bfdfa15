import { and, desc, eq, inArray, like, or } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { escapeLike, olderThan, PAGE_SIZE, type Page, type PageQuery, pageOf } from "@/lib/db/paging";
import { ORDER_STATUSES } from "@/modules/orders/order";
import { type Order, orders, type Sale, sales } from "@/modules/orders/schema";
import { tenants } from "@/modules/tenants/schema";

/** Without the token: an operator sees the money, not the buyer's files. */
export type OrderRow = Pick<Order, "id" | "email" | "status" | "total" | "createdAt"> & {
  sales: { sale: Sale; shop: string }[];
};

/** `q` is the beginning of a buyer's address or of an order's ID, or its charge's ID at Stripe. */
export async function listAllOrders({
  q = "",
  show,
  cursor,
}: PageQuery & { show?: string }): Promise<Page<OrderRow>> {
  const { id, email, status, total, createdAt, chargeId } = orders;
  const start = `${escapeLike(q.trim().toLowerCase())}%`;
  const wanted = ORDER_STATUSES.find((each) => each === show);
  const page = pageOf(
    await db()
      .select({ id, email, status, total, createdAt })
      .from(orders)
      .where(
        and(
          q ? or(like(email, start), like(id, start), eq(chargeId, q.trim())) : undefined,
          wanted && eq(status, wanted),
          olderThan(id, cursor),
        ),
      )
      .orderBy(desc(id))
      .limit(PAGE_SIZE + 1),
  );

  const parts = await db()
    .select({ sale: sales, shop: tenants.slug })
    .from(sales)
    .innerJoin(tenants, eq(tenants.id, sales.tenantId))
    .where(
      inArray(
        sales.orderId,
        page.items.map((order) => order.id),
      ),
    )
    .orderBy(sales.id);
  const byOrder = Map.groupBy(parts, ({ sale }) => sale.orderId);
  return { ...page, items: page.items.map((order) => ({ ...order, sales: byOrder.get(order.id) ?? [] })) };
}
