import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { transaction } from "@/lib/db/transaction";
import type { Job } from "@/lib/jobs/job";
import type { DayTotals, Totals } from "../totals";

// Sums of bigint would arrive as text.
const SUMS: string = `
  coalesce(sum(sales), 0)::float8 as sales, coalesce(sum(revenue), 0)::float8 as revenue,
  coalesce(sum(refunded), 0)::float8 as refunded, coalesce(sum(fees), 0)::float8 as fees,
  coalesce(sum(paid_out), 0)::float8 as "paidOut"`;

const selectDays: Statement<DayTotals> = prepared(`
  select day::text, ${SUMS} from shop_days
  where tenant_id = $1 and currency = $2 and day >= $3 group by shop_days.day`);

const selectTotals: Statement<Totals> = prepared(
  `select ${SUMS} from shop_days where tenant_id = $1 and currency = $2`,
);

const foldDays: Statement<never> = prepared(`
  with removed as (
    delete from shop_days where (tenant_id, day) in (select tenant_id, day from shop_days where not folded) returning *
  )
  insert into shop_days (tenant_id, currency, day, sales, revenue, refunded, fees, paid_out, folded)
  select tenant_id, currency, day, sum(sales), sum(revenue), sum(refunded), sum(fees), sum(paid_out), true
  from removed group by tenant_id, currency, day`);

/** The days from `firstDay` on in which any money moved. */
export function listShopDays(tenantId: string, firstDay: string): Promise<DayTotals[]> {
  return selectDays(db(), [tenantId, getConfig().currency, firstDay]);
}

export async function lifetimeTotals(tenantId: string): Promise<Totals> {
  const [totals] = await selectTotals(db(), [tenantId, getConfig().currency]);
  if (!totals) throw new Error("A sum has one row.");
  return totals;
}

export const foldShopDaysJob: Job = {
  name: "fold-shop-days",
  schedule: "* * * * *",
  async run(): Promise<void> {
    await transaction(async (tx) => {
      // Two folds at once could delete the same rows in opposite orders.
      await tx.$client.query("select pg_advisory_xact_lock(hashtext('fold-shop-days'))");
      await foldDays(tx);
    });
  },
};
