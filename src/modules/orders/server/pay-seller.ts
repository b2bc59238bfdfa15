import { and, eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Job } from "@/lib/jobs/job";
import { log } from "@/lib/log";
import { sum } from "@/lib/money";
import { isRefusal } from "@/modules/payments/errors";
import { refreshAccount } from "@/modules/payments/server/onboarding";
import { reverseTransfer } from "@/modules/payments/server/reversals";
import { createTransfer } from "@/modules/payments/server/transfers";
import { type Transfer, transfers } from "../schema";
import { rankSalesSoon } from "./rank-sales";

type Step = Pick<Transfer, "step" | "status" | "amount" | "target" | "stripeId">;

type Payable = {
  id: string;
  orderId: string;
  currency: string;
  chargeId: string;
  accountId: string | null;
  owed: number;
  steps: Step[];
};

const selectPayable: Statement<Payable> = prepared(`
  select s.id, o.id as "orderId", o.currency, o.charge_id as "chargeId",
    (select stripe_account_id from tenants where id = s.tenant_id) as "accountId",
    (select coalesce(sum(amount), 0)::int from ledger where sale_id = s.id and account = 'owed') as owed,
    (select coalesce(json_agg(json_build_object(
       'step', step, 'status', status, 'amount', amount, 'target', target, 'stripeId', stripe_id) order by step), '[]')
     from transfers where sale_id = s.id) as steps
  from sales s join orders o on o.id = s.order_id where s.id = $1`);

const insertStep: Statement<Step> = prepared(`
  insert into transfers (sale_id, step, status, amount, target) values ($1, $2, 'planned', $3, $4)
  on conflict do nothing
  returning step, status, amount, target, stripe_id as "stripeId"`);

const recordStep: Statement<never> = prepared(`
  with done as (
    update transfers set status = 'done', stripe_id = $3 where sale_id = $1 and step = $2 and status <> 'done'
    returning step, amount
  )
  insert into ledger (sale_id, kind, reference, account, amount, tenant_id, currency, created_at)
  select s.id, case when done.amount > 0 then 'payout' else 'reversal' end, done.step, side.account,
    side.sign * done.amount, s.tenant_id, s.currency, coalesce($4, now())
  from done, sales s, (values ('owed', -1), ('paid_out', 1)) as side(account, sign)
  where s.id = $1`);

export function transferKey(saleId: string, step: number): string {
  return `${saleId}-${step}`;
}

function nextMove({ id, owed, accountId, steps }: Payable): [amount: number, target: string] {
  if (owed > 0) {
    if (!accountId) throw new Error(`The shop of sale ${id} has no Stripe account to be paid into.`);
    return [owed, accountId];
  }
  const done = steps.filter((step) => step.status === "done");
  for (const { amount, stripeId } of done) {
    const left = amount + sum(done.filter((step) => step.target === stripeId).map((step) => step.amount));
    if (stripeId && left > 0) return [Math.max(owed, -left), stripeId];
  }
  throw new Error(`Sale ${id} has no transfer left to reverse.`);
}

function askStripe(
  sale: Payable,
  { step, amount, target }: Step,
  isFirstTry: boolean,
): Promise<{ id: string }> {
  const movement = { key: transferKey(sale.id, step), amount: Math.abs(amount), isFirstTry };
  if (amount < 0) return reverseTransfer({ ...movement, transferId: target });

  const paidBefore = sale.steps.some((earlier) => earlier.status === "done");
  return createTransfer({
    ...movement,
    reference: sale.orderId,
    accountId: target,
    currency: sale.currency,
    chargeId: paidBefore ? undefined : sale.chargeId,
  });
}

async function closeRefused(sale: Payable, { step, amount, target }: Step): Promise<void> {
  await db()
    .update(transfers)
    .set({ status: "refused" })
    .where(and(eq(transfers.saleId, sale.id), eq(transfers.step, step), eq(transfers.status, "planned")));
  if (amount < 0) return;

  // If the account's event was lost, this is the only sign that the shop must stop selling.
  await refreshAccount(target).catch((error: unknown) =>
    log().warn({ err: error, saleId: sale.id }, "A seller's account was not read"),
  );
}

/** A step with an unknown outcome stays planned and is repeated. A refused one is closed, and the next starts afresh. */
async function takeStep(sale: Payable, step: Step, isFirstTry: boolean, at: Date | undefined): Promise<void> {
  try {
    const { id } = await askStripe(sale, step, isFirstTry);
    await recordStep(db(), [sale.id, step.step, id, at]);
  } catch (error) {
    if (isRefusal(error)) await closeRefused(sale, step);
    throw error;
  }
}

/**
 * Transfers or reverses until the ledger shows nothing owed on a sale. Payouts, refunds and disputes all end here, so
 * their order does not matter: a sale that is refunded before its payout is paid only what is left. `at` is for
 * the demo, whose sales lie in the past.
 */
export async function paySeller(saleId: string, at?: Date): Promise<void> {
  for (;;) {
    const [sale] = await selectPayable(db(), [saleId]);
    if (!sale) throw new Error(`Sale ${saleId} does not exist.`);

    const planned = sale.steps.find(({ status }) => status === "planned");
    if (!planned && sale.owed === 0) return;
    const step = planned ?? (await insertStep(db(), [saleId, sale.steps.length + 1, ...nextMove(sale)]))[0];
    if (step) await takeStep(sale, step, !planned, at);
  }
}

export const paySellerJob: Job<{ saleId: string }> = {
  name: "pay-seller",
  async run({ saleId }): Promise<void> {
    await rankSalesSoon();
    await paySeller(saleId);
  },
};
