import { and, asc, desc, eq, inArray, isNotNull, or, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { isSameSecret } from "@/lib/same-secret";
import { tenants } from "@/modules/tenants/schema";
import { type Order, orders, type Sale, sales } from "../schema";
import { type Buyer, ownedBy } from "./ownership";
import { type SaleParts, withSaleParts } from "./sale-details";

export type OrderSale = Sale & SaleParts & { shop: { slug: string; name: string } };
export type OrderDetails = Order & { sales: OrderSale[] };
export type OrderSummary = Pick<Order, "id" | "token" | "status" | "total" | "currency" | "cancelUrl">;

async function withSales(found: Order[]): Promise<OrderDetails[]> {
  const rows = await db()
    .select({ sale: sales, shop: { slug: tenants.slug, name: tenants.name } })
    .from(sales)
    .innerJoin(tenants, eq(tenants.id, sales.tenantId))
    .where(
      inArray(
        sales.orderId,
        found.map((order) => order.id),
      ),
    )
    .orderBy(asc(sales.id));
  const detailed = await withSaleParts(rows.map(({ sale, shop }) => ({ ...sale, shop })));
  const byOrder = Map.groupBy(detailed, (sale) => sale.orderId);
  return found.map((order) => ({ ...order, sales: byOrder.get(order.id) ?? [] }));
}

/** For whoever has the order's token, or owns it. To anybody else it does not exist. */
export async function findOrder(
  id: string,
  { token, viewer }: { token?: string | null; viewer?: Buyer | null },
): Promise<OrderDetails | undefined> {
  const [row] = await db()
    .select({ order: orders, owned: sql<boolean | null>`${viewer ? ownedBy(viewer) : sql`false`}` })
    .from(orders)
    .where(eq(orders.id, id));
  if (!row || !(row.owned || isSameSecret(token ?? "", row.order.token))) return undefined;
  return (await withSales([row.order]))[0];
}

/** Newest first, without the checkouts that were never paid. */
export async function listOrdersOf(buyer: Buyer): Promise<OrderDetails[]> {
  const placed = or(isNotNull(orders.paidAt), isNotNull(orders.processingAt));
  return withSales(
    await db()
      .select()
      .from(orders)
      .where(and(ownedBy(buyer), placed))
      .orderBy(desc(orders.id)),
  );
}

const selectSummary: Statement<OrderSummary> = prepared(
  `select id, token, status, total, currency, cancel_url as "cancelUrl" from orders where id = $1`,
);

/** Cheap enough to poll. */
export async function findOrderSummary(
  id: string,
  token: string | undefined,
): Promise<OrderSummary | undefined> {
  const [order] = await selectSummary(db(), [id]);
  return order && isSameSecret(token ?? "", order.token) ? order : undefined;
}
