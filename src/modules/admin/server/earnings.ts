import { and, desc, eq, gt, ne, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { sum } from "@/lib/money";
import { shopDays } from "@/modules/dashboard/schema";
import { refunds, sales } from "@/modules/orders/schema";

/** `taken` and `fees` are after refunds and disputes. */
export type Month = { month: string; currency: string } & Record<
  "sales" | "taken" | "refunded" | "fees" | "paidOut",
  number
>;

/** The totals are in the present currency. `losses` is what disputes took beyond their sales, and is in no other. */
export type Earnings = { months: Month[] } & Record<"taken" | "fees" | "paidOut" | "owed" | "losses", number>;

function total(amount: SQLWrapper): SQL<number> {
  return sql`coalesce(sum(${amount}), 0)`.mapWith(Number);
}

/** From the ledger's daily sums, which are several times fewer than its rows. */
function listMonths(): Promise<Month[]> {
  const month = sql`date_trunc('month', ${shopDays.day}::timestamp)`;
  return db()
    .select({
      month: sql<string>`to_char(${month}, 'YYYY-MM')`,
      currency: shopDays.currency,
      sales: total(shopDays.sales),
      taken: total(sql`${shopDays.revenue} - ${shopDays.refunded}`),
      refunded: total(shopDays.refunded),
      fees: total(shopDays.fees),
      paidOut: total(shopDays.paidOut),
    })
    .from(shopDays)
    .groupBy(month, shopDays.currency)
    .orderBy(desc(month), shopDays.currency);
}

async function disputeLosses(currency: string): Promise<number> {
  const [row] = await db()
    .select({ losses: total(refunds.excess) })
    .from(refunds)
    .innerJoin(sales, eq(sales.id, refunds.saleId))
    .where(and(gt(refunds.excess, 0), ne(refunds.status, "failed"), eq(sales.currency, currency)));
  return row?.losses ?? 0;
}

export async function readEarnings(): Promise<Earnings> {
  const { currency } = getConfig();
  const [months, losses] = await Promise.all([listMonths(), disputeLosses(currency)]);
  const current = months.filter((month) => month.currency === currency);
  const taken = sum(current.map((month) => month.taken));
  const fees = sum(current.map((month) => month.fees));
  const paidOut = sum(current.map((month) => month.paidOut));
  return { months, taken, fees, paidOut, losses, owed: taken - fees - paidOut };
}
