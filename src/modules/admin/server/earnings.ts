import { desc, type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import type { LedgerAccount } from "@/modules/orders/ledger";
import { ledger } from "@/modules/orders/schema";

/** Amounts are after refunds and disputes. */
export type Figures = Record<"sales" | "taken" | "fees" | "losses" | "paidOut" | "owed", number>;
export type MonthlyFigures = Figures & { month: string; currency: string };

/** By UTC month, newest first. */
export function listEarnings(): Promise<MonthlyFigures[]> {
  const month = sql`date_trunc('month', ${ledger.createdAt} at time zone 'UTC')`;
  const balance = (account: LedgerAccount): SQL =>
    sql`coalesce(sum(${ledger.amount}) filter (where ${ledger.account} = ${account}), 0)`;
  return db()
    .select({
      month: sql<string>`to_char(${month}, 'YYYY-MM')`,
      currency: ledger.currency,
      sales: sql`count(*) filter (where ${ledger.kind} = 'sale' and ${ledger.account} = 'buyer')`.mapWith(
        Number,
      ),
      taken: sql`-${balance("buyer")}`.mapWith(Number),
      fees: balance("fees").mapWith(Number),
      losses: sql`-${balance("losses")}`.mapWith(Number),
      paidOut: balance("paid_out").mapWith(Number),
      owed: balance("owed").mapWith(Number),
    })
    .from(ledger)
    .groupBy(month, ledger.currency)
    .orderBy(desc(month), ledger.currency);
}
