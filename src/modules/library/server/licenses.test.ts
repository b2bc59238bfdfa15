import { describe, expect, test } from "bun:test";
import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { products } from "@/modules/products/schema";
import { makeProduct } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut } from "@/testing/orders";
import { makePayableShop } from "@/testing/payments";
import { licenseKeysOf } from "./licenses";

const post = (json: unknown) => callApi("/api/v1/licenses/verify", { json });
const verify = async (json: unknown) => (await post(json)).json();

describe("licence keys", () => {
  setUpMarketplace();

  async function license() {
    const shop = await makePayableShop();
    const product = await makeProduct(shop, { licenseKeys: true });
    const sale = (await buy([product])).sales[0]!;
    const lineId = sale.lines[0]!.id;
    const asked = await Promise.all(Array.from({ length: 5 }, () => licenseKeysOf([lineId])));
    const keys = asked.map((answer) => answer.get(lineId)!);
    return { shop, sale, product, productId: product.id, key: keys[0]!, keys };
  }

  test("a line has one key, however many ask for it at once", async () => {
    const { key, keys } = await license();
    expect(key).toMatch(/^([0-9A-F]{8}-){3}[0-9A-F]{8}$/);
    expect(keys).toEqual(Array(5).fill(key));
  });

  test("every check counts once, unless it asks not to", async () => {
    const { productId, key } = await license();
    const checks = await Promise.all(Array.from({ length: 5 }, () => verify({ productId, key })));
    expect(checks.map((check) => check.uses).sort()).toEqual([1, 2, 3, 4, 5]);
    expect(await verify({ productId, key: ` ${key.toLowerCase()}\n`, countUse: false })).toEqual({
      valid: true,
      uses: 5,
    });
  });

  test("a wrong key, another product's and a refunded one are not valid", async () => {
    const { shop, sale, productId, key } = await license();
    const invalid = { valid: false, uses: 0 };
    expect(await verify({ productId, key: "%" })).toEqual(invalid);
    expect(await verify({ productId: (await makeProduct(shop)).id, key })).toEqual(invalid);
    expect(await verify({ productId, key })).toEqual({ valid: true, uses: 1 });
    await refundSale(shop.id, sale.id);
    expect(await verify({ productId, key })).toEqual(invalid);
  });

  test("an unpaid order and a product without keys get none", async () => {
    const { shop, product } = await license();
    const orders = [await checkOut([product]), await buy([await makeProduct(shop)])];
    expect((await licenseKeysOf(orders.map(({ sales }) => sales[0]!.lines[0]!.id))).size).toBe(0);
  });

  test("a buyer gets the key that was promised, even if keys were switched off before they looked", async () => {
    const { product } = await license();
    const before = await buy([product]);
    await db().update(products).set({ licenseKeys: false }).where(eq(products.id, product.id));
    const lineIds = [before, await buy([product])].map(({ sales }) => sales[0]!.lines[0]!.id);
    expect([...(await licenseKeysOf(lineIds)).keys()]).toEqual([lineIds[0]!]);
  });

  test("a check without a key is refused", async () => {
    expect((await post({ productId: "1" })).status).toBe(422);
  });
});

describe("with rate limits", () => {
  setUpMarketplace({ FUNROAD_RATE_LIMITS: "on" });

  test("a client gets a hundred checks a minute", async () => {
    const answers = await Promise.all(Array.from({ length: 101 }, () => post({ productId: "1", key: "1" })));
    expect(answers.map((answer) => answer.status).filter((status) => status !== 200)).toEqual([429]);
  });
});
