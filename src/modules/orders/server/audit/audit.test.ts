import { beforeAll, expect, test } from "bun:test";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { createTransfer } from "@/modules/payments/server/transfers";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy, expectCleanAudit, makeOffer } from "@/testing/orders";
import { runFunroad } from "@/testing/server";
import { refundSale } from "../refund-sale";
import { audit } from "./audit";

setUpMarketplace();

let offer: Awaited<ReturnType<typeof makeOffer>>;
let order: Awaited<ReturnType<typeof buy>>;

beforeAll(async () => {
  offer = await makeOffer({ stock: 5 });
  order = await buy([offer.product]);
  await refundSale(offer.shop.id, order.sales[0]!.id, { amount: 100 });
  await expectCleanAudit();
});

function query(text: string) {
  return db().$client.query(text);
}

/** Changes a table as the database's owner could, and puts it back afterwards. */
async function tamper(table: string, change: string) {
  const unguarded = (text: string) => query(`set local session_replication_role = replica; ${text}`);
  await unguarded(`create table untouched as table ${table}; ${change}`);
  return {
    async [Symbol.asyncDispose]() {
      await unguarded(`delete from ${table}; insert into ${table} table untouched; drop table untouched`);
    },
  };
}

function runAudit(...args: string[]) {
  const { dataDir, databaseUrl } = getConfig();
  return runFunroad(["audit", ...args], { FUNROAD_DATA: dataDir, DATABASE_URL: databaseUrl });
}

test("the database refuses to change the ledger or to take an unbalanced entry", async () => {
  for (const change of ["update ledger set amount = 0", "delete from ledger", "truncate ledger"]) {
    await expect(query(change)).rejects.toThrow("append-only");
  }
  const oneSided = "insert into ledger select id, 'payout', '9', 'owed', 1, tenant_id, currency from sales";
  await expect(query(oneSided)).rejects.toThrow("add up to zero");
});

test.each([
  ["ledger", "update ledger set amount = amount + 1 where kind = 'sale' and account = 'fees'", "not to zero"],
  ["ledger", "update ledger set amount = amount / 2 where kind = 'payout'", 'in "paid_out"'],
  ["ledger", "delete from ledger where kind = 'refund'", 'in "buyer"'],
  ["ledger", "update ledger set tenant_id = 'other'", "another shop"],
  ["sales", "update sales set fee = fee + 10, payout = payout - 10", 'in "fees"'],
  ["sales", "update sales set revoked_at = now()", "refunds and disputes"],
  ["orders", "update orders set total = 999", "its sales add up to 1000"],
  ["orders", "update orders set status = 'refunded'", "its sales contradict"],
  ["order_lines", "delete from order_lines", "does not add up to its lines"],
  ["variants", "update variants set reserved = 1", "open checkouts hold 0"],
  [
    "transfers",
    "update transfers set target = 'acct_other'",
    "the books have a transfer of 810 to acct_other",
  ],
  ["refunds", "update refunds set stripe_id = 're_other'", "re_other: Stripe has nothing"],
])("finds a change to %s: %s", async (table, change, finding) => {
  await using _ = await tamper(table, change);
  expect((await audit()).differences.join("\n")).toContain(finding);
});

test("a payout that waits is no fault until it is an hour late", async () => {
  await buy([offer.product]);
  expect(await audit()).toMatchObject({ differences: [], waiting: [expect.stringContaining("900 waiting")] });
  {
    await using _ = await tamper("ledger", "update ledger set created_at = now() - interval '61 minutes'");
    expect((await audit()).differences).toEqual([expect.stringContaining("over an hour late")]);
  }
  await expectCleanAudit();
});

test("the command exits 0 on clean books and 1 on a tampered ledger", async () => {
  expect(await runAudit()).toMatchObject({ code: 0, stdout: expect.stringContaining("Differences: 0.") });

  await using _ = await tamper("ledger", "update ledger set amount = amount + 1 where account = 'fees'");
  const { code, stdout } = await runAudit("--json");
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    differences: expect.arrayContaining([expect.stringContaining("not to zero")]),
  });
});

test("finds a transfer that only Stripe knows of", async () => {
  await createTransfer({
    key: "stray",
    amount: 50,
    reference: order.id,
    accountId: offer.shop.stripeAccountId,
  });
  expect((await audit()).differences).toEqual([expect.stringContaining("the books have nothing")]);
});
