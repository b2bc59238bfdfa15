import { and, desc, gt, ne, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { sum } from "@/lib/money";
import { shopDays } from "@/modules/dashboard/schema";
import { refunds } from "@/modules/orders/schema";

/** `taken` and `fees` are after refunds and disputes. */
export type Month = { month: string } & Record<"sales" | "taken" | "refunded" | "fees" | "paidOut", number>;

/** `losses` is what disputes took beyond their sales, and is in no other figure. */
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
      sales: total(shopDays.sales),
      taken: total(sql`${shopDays.revenue} - ${shopDays.refunded}`),
      refunded: total(shopDays.refunded),
      fees: total(shopDays.fees),
      paidOut: total(shopDays.paidOut),
    })
    .from(shopDays)
    .groupBy(month)
    .orderBy(desc(month));
}

async function disputeLosses(): Promise<number> {
  const [row] = await db()
    .select({ losses: total(refunds.excess) })
    .from(refunds)
    .where(and(gt(refunds.excess, 0), ne(refunds.status, "failed")));
  return row?.losses ?? 0;
}

export async function readEarnings(): Promise<Earnings> {
  const [months, losses] = await Promise.all([listMonths(), disputeLosses()]);
  const taken = sum(months.map((month) => month.taken));
  const fees = sum(months.map((month) => month.fees));
  const paidOut = sum(months.map((month) => month.paidOut));
  return { months, taken, fees, paidOut, losses, owed: taken - fees - paidOut };
}
