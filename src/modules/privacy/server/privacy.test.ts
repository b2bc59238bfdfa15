import { expect, test } from "bun:test";
import { sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { pageCache } from "@/lib/page-cache/page-cache";
import { setShopSuspended } from "@/modules/admin/server/shops";
import { users } from "@/modules/auth/schema";
import { downloadHref } from "@/modules/library/urls";
import { findOrder } from "@/modules/orders/server/find-order";
import { ledgerBalances } from "@/modules/orders/server/ledger";
import { settleOrder } from "@/modules/orders/server/settle-order";
import { markShipped } from "@/modules/orders/server/ship-sale";
import { findProduct } from "@/modules/products/server/read-products";
import { listProductReviews } from "@/modules/reviews/server/read-reviews";
import { saveReview } from "@/modules/reviews/server/save-review";
import { createApiKey } from "@/modules/tenants/server/api-keys";
import { newBrowser, PASSWORD } from "@/testing/accounts";
import { makeProduct } from "@/testing/catalogue";
import { makeDownload } from "@/testing/library";
import { callApi, runJobs, setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut } from "@/testing/orders";
import { CARDS, makePayableShop, payAt } from "@/testing/payments";

setUpMarketplace();

async function person() {
  const browser = newBrowser();
  const viewer = await browser.signUp();
  const leave = async (password = PASSWORD) =>
    (await (await browser.post("delete", { password })).json()).code ?? "deleted";
  return { browser, viewer, leave };
}

async function tablesHolding(text: string) {
  const { rows } = await db().execute<{ name: string }>(
    sql`select tablename as name from pg_tables where schemaname = 'public'`,
  );
  const holding = [];
  for (const { name } of rows) {
    const found = await db().execute(
      sql`select from ${sql.identifier(name)} t where strpos(t::text, ${text}) > 0`,
    );
    if (found.rowCount) holding.push(name);
  }
  return holding;
}

test("the export has a person's own data and no secret", async () => {
  const { browser, viewer } = await person();
  const product = await makeProduct(await makePayableShop(), { name: "Tool", licenseKeys: true });
  const own = await buy([product], { viewer });
  await buy([product]);
  await saveReview(viewer, product.id, { rating: 4, text: "Handy" });

  expect((await callApi("/api/account/export")).status).toBe(401);
  const text = await (await callApi("/api/account/export", { headers: browser.headers() })).text();
  expect(JSON.parse(text)).toMatchObject({
    account: { email: viewer.email },
    sessions: [{ ipAddress: "192.0.2.100" }],
    orders: [
      { id: own.id, total: 1000, sales: [{ lines: [{ name: "Tool", licenseKey: expect.any(String) }] }] },
    ],
    reviews: [{ text: "Handy" }],
  });
  expect(text).not.toMatch(/token|password|payout/i);
});

test("deleting an account leaves no trace of the person, and the ledger its amounts", async () => {
  const { browser, viewer, leave } = await person();
  const product = await makeProduct(await makePayableShop());
  const bought = await buy([product], { viewer });
  await buy([product], { email: viewer.email });
  await db().update(users).set({ emailVerified: true });
  await checkOut([await makeProduct(await makePayableShop())], { viewer });
  await saveReview(viewer, product.id, { rating: 5, text: "Lovely" });
  await runJobs();
  const balances = await ledgerBalances();
  expect(await tablesHolding(viewer.email)).toContain("orders");

  expect(await leave("a guess")).toBe("wrong_password");
  expect(await leave()).toBe("deleted");

  expect(await browser.viewer()).toBeNull();
  expect([await tablesHolding(viewer.email), await tablesHolding(viewer.id)]).toEqual([[], []]);
  expect(await ledgerBalances()).toEqual(balances);
  expect(await findOrder(bought.id, { token: bought.token })).toBeUndefined();
  expect((await listProductReviews(product.id)).items).toMatchObject([{ author: "A buyer", rating: 5 }]);
});

test("an unverified account's deletion leaves the purchases of the address's owner alone", async () => {
  const { viewer, leave } = await person();
  const { id, token } = await buy([await makeProduct(await makePayableShop())], { email: viewer.email });
  expect(await leave()).toBe("deleted");
  expect((await findOrder(id, { token }))?.email).toBe(viewer.email);
});

test("a seller's shop closes for good, while its buyers keep their files and the seller is paid", async () => {
  const { viewer, leave } = await person();
  const shop = await makePayableShop({ ownerId: viewer.id });
  const headers = { authorization: `Bearer ${await createApiKey(shop.id, "Test")}` };
  const product = await makeDownload(shop);
  const { id, token } = await buy([product]);

  expect(await leave()).toBe("deleted");
  await runJobs();

  expect(await findProduct(product.id)).toBeUndefined();
  expect((await callApi("/api/v1/seller/sales", { headers })).status).toBe(401);
  expect((await callApi(downloadHref(id, product.file.id, token))).status).toBe(200);
  expect(await ledgerBalances({ tenantId: shop.id })).toMatchObject({ owed: 0, paid_out: 900 });
  await expect(setShopSuspended(shop.slug, false)).rejects.toMatchObject({ code: "shop_closed" });
});

test("neither side can leave while a parcel waits to be shipped", async () => {
  const [seller, buyer] = [await person(), await person()];
  const shop = await makePayableShop({ ownerId: seller.viewer.id });
  const mug = await makeProduct(shop, { kind: "physical" });
  const { sales } = await buy([mug], { viewer: buyer.viewer });

  expect([await seller.leave(), await buyer.leave()]).toEqual(["unfinished_sales", "unfinished_orders"]);
  expect(await findProduct(mug.id)).toBeDefined();
  await markShipped(shop.id, sales[0]!.id);
  expect([await seller.leave(), await buyer.leave()]).toEqual(["deleted", "deleted"]);
});

test("a buyer cannot leave while their payment is under way", async () => {
  const { viewer, leave } = await person();
  const { id, url } = await checkOut([await makeProduct(await makePayableShop())], { viewer });
  await payAt(url, CARDS.delayed);
  await settleOrder(id);
  expect(await leave()).toBe("unfinished_orders");
});

test("a new name and a deletion each drop the cached page that shows the person's review", async () => {
  const { browser, viewer, leave } = await person();
  const product = await makeProduct(await makePayableShop());
  await buy([product], { viewer });
  await saveReview(viewer, product.id, { rating: 5, text: "" });
  const path = `/tenants/${product.shop}/products/${product.id}`;

  for (const change of [() => browser.post("rename", { name: "New name" }), leave]) {
    pageCache().set(path, { path, value: "page", bytes: 4, renderedAt: pageCache().version });
    expect(pageCache().get(path)).toBe("page");
    await change();
    expect(pageCache().get(path)).toBeUndefined();
  }
});
