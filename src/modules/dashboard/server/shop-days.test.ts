import { expect, test } from "bun:test";
import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { ledgerBalances } from "@/modules/orders/server/ledger";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { makeProduct } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy, catchUp, makeOffer } from "@/testing/orders";
import { shopDays } from "../schema";
import { addUp } from "../totals";
import { auditShopDays } from "./audit-shop-days";
import { listBestProducts } from "./overview";
import { foldShopDaysJob, lifetimeTotals, listShopDays } from "./shop-days";

setUpMarketplace();

test("a shop's totals follow its ledger, before and after they are folded", async () => {
  const { shop, product } = await makeOffer({ price: 1000 });
  const free = await makeProduct(shop, { price: 0 });
  const elsewhere = await makeOffer({ price: 7000 });
  const order = await buy([product]);
  await buy([product, elsewhere.product]);
  await buy([free]);
  await refundSale(shop.id, order.sales[0]!.id, { amount: 400 });
  await catchUp();

  const expected = { sales: 3, revenue: 2000, refunded: 400, fees: 160, paidOut: 1440 };
  expect(await lifetimeTotals(shop.id)).toEqual(expected);
  expect(await ledgerBalances({ tenantId: shop.id })).toMatchObject({ fees: 160, paid_out: 1440 });

  await foldShopDaysJob.run({});
  const days = await listShopDays(shop.id, "2000-01-01");
  expect(addUp(days)).toEqual(expected);
  expect(await db().$count(shopDays, eq(shopDays.tenantId, shop.id))).toBe(days.length);
  expect(await auditShopDays()).toEqual([]);
  expect(await listBestProducts(shop)).toMatchObject([
    { id: product.id, unitsSold: 2 },
    { id: free.id, unitsSold: 1 },
  ]);
});

test("folding during purchases loses none and doubles none", async () => {
  const { shop, product } = await makeOffer({ price: 1000 });
  await Promise.all(Array.from({ length: 8 }, () => buy([product]).then(() => foldShopDaysJob.run({}))));

  expect(await lifetimeTotals(shop.id)).toMatchObject({ sales: 8, revenue: 8000, fees: 800 });
});

test("the audit finds totals that differ from the ledger", async () => {
  const { shop, product } = await makeOffer();
  await buy([product]);
  await db().update(shopDays).set({ fees: 1 }).where(eq(shopDays.tenantId, shop.id));

  expect(await auditShopDays()).toEqual([expect.stringContaining(shop.slug)]);
});
