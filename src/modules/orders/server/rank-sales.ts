import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { transaction } from "@/lib/db/transaction";
import type { Job } from "@/lib/jobs/job";
import { enqueue } from "@/lib/jobs/queue";
import { addUnitsSold } from "@/modules/products/server/standing";

const GATHER_MS: number = 2000;

let nextRunAt: number = 0;

const claimUnits: Statement<{ productId: string; units: number }> = prepared(`
  with claimed as (
    update sales set ranked = true where id = any(array(
      select id from sales where paid_at is not null and not ranked limit 1000 for no key update skip locked))
    returning id
  )
  select product_id as "productId", sum(quantity)::int as units
  from order_lines where sale_id = any(array(select id from claimed)) group by product_id`);

function rankSome(): Promise<boolean> {
  return transaction(async (tx) => {
    const sold = await claimUnits(tx);
    if (sold.length > 0) await addUnitsSold(tx, new Map(sold.map((row) => [row.productId, row.units])));
    return sold.length > 0;
  });
}

/** Adds each sale to the best-selling sort, once. */
export const rankSalesJob: Job = {
  name: "rank-sales",
  schedule: "*/10 * * * *",
  runAtStart: true,
  async run(): Promise<void> {
    nextRunAt = 0;
    while (await rankSome());
  },
};

/** Sales that come close together share one run, since ranking rewrites several indexes. */
export async function rankSalesSoon(): Promise<void> {
  if (Date.now() < nextRunAt) return;
  nextRunAt = Date.now() + GATHER_MS;
  await enqueue(db(), rankSalesJob, {}, new Date(nextRunAt));
}
