import { and, desc, eq, inArray, isNotNull, like, or, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { escapeLike, type Page } from "@/lib/db/paging";
import { AppError } from "@/lib/errors";
import type { Balances } from "../ledger";
import { type Order, orders, type Sale, sales } from "../schema";
import { ledgerBalances } from "./ledger";
import { type SaleParts, withSaleParts } from "./sale-details";

/** The address is null for a shop that has nothing to ship in this order. */
export type ShopSale = Sale & SaleParts & Pick<Order, "email" | "shippingAddress"> & { paidAt: Date };

export type SalesQuery = {
  /** The start of a buyer's address, or of an order's or a sale's ID. */
  q?: string;
  orderId?: string;
  toShip?: boolean;
  cursor?: string;
  limit?: number;
};

export const SALES_PAGE_SIZE: number = 50;

const FEW_MATCHES: number = 200;

/** A rare beginning is found through its index. A common one is soon met by walking the shop's newest sales. */
async function matches(q: string): Promise<SQL | undefined> {
  const start = `${escapeLike(q.trim().toLowerCase())}%`;
  const { rows } = await db().execute<{ id: string }>(sql`
    (select id from orders where email like ${start} order by email limit ${FEW_MATCHES})
    union all (select id from orders where id like ${start} order by id limit ${FEW_MATCHES})
    union all (select order_id from sales where id like ${start} order by id limit ${FEW_MATCHES})`);
  if (rows.length < FEW_MATCHES)
    return inArray(
      sales.orderId,
      rows.map((row) => row.id),
    );
  return or(like(orders.email, start), like(sales.orderId, start), like(sales.id, start));
}

async function after(tenantId: string, cursor: string): Promise<SQL> {
  // As text, because a Date would drop the microseconds.
  const [known] = await db()
    .select({ paidAt: sql<string>`paid_at::text` })
    .from(sales)
    .where(and(eq(sales.id, cursor), eq(sales.tenantId, tenantId)));
  if (!known) {
    throw new AppError(
      422,
      "invalid_cursor",
      "This cursor does not belong to this list. Start from the first page.",
    );
  }
  return sql`(${sales.paidAt}, ${sales.id}) < (${known.paidAt}::timestamptz, ${cursor})`;
}

/** A condition on `sales`. A checkout that was never paid is no sale of the shop's. */
export function soldBy(tenantId: string): SQL | undefined {
  return and(eq(sales.tenantId, tenantId), isNotNull(sales.paidAt));
}

async function selectSales(tenantId: string, condition: SQL | undefined, limit: number): Promise<ShopSale[]> {
  const rows = await db()
    .select({
      sale: sales,
      paidAt: sql`${sales.paidAt}`.mapWith(sales.paidAt),
      email: orders.email,
      address: orders.shippingAddress,
    })
    .from(sales)
    .innerJoin(orders, eq(orders.id, sales.orderId))
    .where(and(soldBy(tenantId), condition))
    .orderBy(desc(sales.paidAt), desc(sales.id))
    .limit(limit);
  return withSaleParts(
    rows.map(({ sale, address, ...rest }) => ({
      ...sale,
      ...rest,
      shippingAddress: sale.needsShipping ? address : null,
    })),
  );
}

/** A shop's paid sales, newest first. */
export async function listSales(
  tenantId: string,
  { q, orderId, toShip, cursor, limit = SALES_PAGE_SIZE }: SalesQuery = {},
): Promise<Page<ShopSale>> {
  const condition = and(
    q?.trim() ? await matches(q) : undefined,
    orderId === undefined ? undefined : eq(sales.orderId, orderId),
    toShip ? sql`needs_shipping and shipped_at is null and revoked_at is null` : undefined,
    cursor ? await after(tenantId, cursor) : undefined,
  );
  const found = await selectSales(tenantId, condition, limit + 1);
  const items = found.slice(0, limit);
  return { items, nextCursor: found.length > limit ? (items.at(-1)?.id ?? null) : null };
}

/** `balances.owed` is what has yet to reach the seller, and `balances.paid_out` what has. */
export async function findSale(
  tenantId: string,
  id: string,
): Promise<(ShopSale & { balances: Balances }) | undefined> {
  const [sale] = await selectSales(tenantId, eq(sales.id, id), 1);
  return sale && { ...sale, balances: await ledgerBalances({ saleId: id }) };
}
