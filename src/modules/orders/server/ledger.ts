import { and, eq, sum } from "drizzle-orm";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import type { Balances, LedgerKind } from "../ledger";
import { ledger } from "../schema";

export type Entry = { saleId: string; kind: LedgerKind; reference: string; amounts: Partial<Balances> };

// The buyer's row is written even at zero, so that a free sale is in the ledger too.
const insertRows: Statement<never> = prepared(`
  insert into ledger (sale_id, kind, reference, account, amount, tenant_id, currency, created_at)
  select "saleId", kind, reference, account, amount, s.tenant_id, s.currency,
    case when kind = 'sale' then s.paid_at else now() end
  from json_to_recordset($1) as posted("saleId" text, kind text, reference text, account text, amount bigint),
    lateral (select tenant_id, currency, paid_at from sales where id = "saleId" offset 0) s
  where amount <> 0 or account = 'buyer'`);

export async function postEntries(tx: Transaction, entries: Entry[]): Promise<void> {
  const rows = entries.flatMap(({ amounts, ...entry }) =>
    Object.entries(amounts).map(([account, amount]) => ({ ...entry, account, amount })),
  );
  await insertRows(tx, [JSON.stringify(rows)]);
}

/** The balances of a sale, or those of a shop or of everything in the marketplace's present currency. */
export async function ledgerBalances(of: { tenantId?: string; saleId?: string } = {}): Promise<Balances> {
  const rows = await db()
    .select({ account: ledger.account, amount: sum(ledger.amount).mapWith(Number) })
    .from(ledger)
    .where(
      and(
        of.tenantId ? eq(ledger.tenantId, of.tenantId) : undefined,
        of.saleId ? eq(ledger.saleId, of.saleId) : eq(ledger.currency, getConfig().currency),
      ),
    )
    .groupBy(ledger.account);

  const balances = { buyer: 0, fees: 0, owed: 0, paid_out: 0, losses: 0 };
  for (const { account, amount } of rows) balances[account] = amount;
  return balances;
}
