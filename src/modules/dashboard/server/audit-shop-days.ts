import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";

// Written apart from the trigger, so that one mistake cannot be in both.
const selectDifferences: Statement<{ slug: string; day: string }> = prepared(`
  select t.slug, d.day::text
  from (
    select tenant_id, currency, day, sales, revenue, refunded, fees, paid_out from shop_days
    union all
    select tenant_id, currency, (created_at at time zone 'UTC')::date,
      -(kind = 'sale' and account = 'buyer')::int,
      amount * (kind = 'sale' and account = 'buyer')::int,
      -amount * (kind <> 'sale' and account in ('buyer', 'losses'))::int,
      -amount * (account = 'fees')::int,
      -amount * (account = 'paid_out')::int
    from ledger
  ) d join tenants t on t.id = d.tenant_id
  group by t.slug, d.currency, d.day
  having (sum(sales), sum(revenue), sum(refunded), sum(fees), sum(paid_out)) <> (0, 0, 0, 0, 0)`);

/** One sentence for each day on which a dashboard would show something other than the ledger. */
export async function auditShopDays(): Promise<string[]> {
  const differences = await selectDifferences(db());
  return differences.map(({ slug, day }) => `The totals of ${slug} on ${day} differ from the ledger.`);
}
