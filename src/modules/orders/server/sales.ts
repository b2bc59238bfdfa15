import { and, desc, eq, isNotNull, type SQL, sql } from "drizzle-orm";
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

function matches(q: string): SQL {
  const start = `${escapeLike(q.trim().toLowerCase())}%`;
  return sql`${sales.orderId} in (
    select id from orders where email like ${start} or id like ${start}
    union all select order_id from sales where id like ${start})`;
}

async function after(tenantId: string, cursor: string): Promise<SQL> {
  const known = await db().$count(sales, and(eq(sales.id, cursor), eq(sales.tenantId, tenantId)));
  if (!known) {
    throw new AppError(
      422,
      "invalid_cursor",
      "This cursor does not belong to this list. Start from the first page.",
    );
  }
  return sql`(${sales.paidAt}, ${sales.id}) < ((select paid_at from sales where id = ${cursor}), ${cursor})`;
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
    .where(and(eq(sales.tenantId, tenantId), isNotNull(sales.paidAt), condition))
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
    q?.trim() ? matches(q) : undefined,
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
