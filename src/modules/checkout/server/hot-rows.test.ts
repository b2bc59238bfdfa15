import { expect, test } from "bun:test";
import { db } from "@/lib/db/client";
import { type Transaction, transaction } from "@/lib/db/transaction";
import { forEachLimited } from "@/lib/for-each-limited";
import { createDiscountCode } from "@/modules/discounts/server/codes";
import { takeDiscountUses } from "@/modules/discounts/server/uses";
import { addUnitsSold } from "@/modules/products/server/standing";
import { reserveStock } from "@/modules/products/server/stock";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";

setUpMarketplace();

const BUYERS = 400;

/** A third of the transactions only hold the light lock that a new order's foreign key takes; the rest change the row. */
async function countAfterRush(
  table: string,
  column: string,
  id: string,
  change: (tx: Transaction) => Promise<void>,
) {
  await forEachLimited([...Array(BUYERS * 1.5).keys()], 10, (n) =>
    transaction(async (tx) => {
      if (n % 3) return change(tx);
      await tx.$client.query(`select from ${table} where id = $1 for key share`, [id]);
      await tx.$client.query("select pg_sleep(0.005)");
    }),
  );
  return (await db().$client.query(`select ${column} from ${table} where id = $1`, [id])).rows[0][column];
}

test("a rush on one variant never deadlocks", async () => {
  const variantId = (await makeProduct(await makeShop(), { stock: BUYERS })).variants[0]!.id;
  const reserve = (tx: Transaction) => reserveStock(tx, [{ variantId, quantity: 1 }]);
  expect(await countAfterRush("variants", "reserved", variantId, reserve)).toBe(BUYERS);
});

test("a rush on one discount code never deadlocks", async () => {
  const { id } = await createDiscountCode((await makeShop()).id, { code: "RUSH", percentOff: 5 });
  expect(await countAfterRush("discount_codes", "uses", id, (tx) => takeDiscountUses(tx, [id]))).toBe(BUYERS);
});

test("ranking a product during a rush never deadlocks", async () => {
  const { id } = await makeProduct(await makeShop());
  expect(
    await countAfterRush("products", "units_sold", id, (tx) => addUnitsSold(tx, new Map([[id, 1]]))),
  ).toBe(BUYERS);
});
