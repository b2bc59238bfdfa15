import { expect, test } from "bun:test";
import { PAGE_SIZE } from "@/lib/db/paging";
import { transaction } from "@/lib/db/transaction";
import { verifyAddress } from "@/modules/auth/server/verification";
import { receiptUrl } from "@/modules/orders/order";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { saveProduct } from "@/modules/products/server/save-products";
import { updateTenant } from "@/modules/tenants/server/tenants";
import { mailedToken, mailsTo, newBrowser, signedInHeaders } from "@/testing/accounts";
import { makeProduct, makeUser } from "@/testing/catalogue";
import { makeDownload } from "@/testing/library";
import { callApi, runJobs, setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut } from "@/testing/orders";
import { makePayableShop } from "@/testing/payments";
import { findLibraryItem, listLibrary } from "./library";
import { listOrderHistory } from "./order-history";

setUpMarketplace();

async function namesIn(...asked: Parameters<typeof listLibrary>) {
  return (await listLibrary(...asked)).items.map(({ line }) => line.name);
}

test("a guest's purchase joins an account once its address is verified, and not before", async () => {
  const product = await makeDownload(await makePayableShop(), { name: "Field notes" });
  await buy([product], { email: "Guest@Example.com" });
  await runJobs();
  const browser = newBrowser();
  const unverified = await browser.signUp("guest@example.com");
  const owns = async () =>
    (await callApi(`/api/library/${product.id}`, { headers: browser.headers() })).json();

  expect(await namesIn(unverified)).toEqual([]);
  expect((await listOrderHistory(unverified)).items).toEqual([]);
  expect(await findLibraryItem(unverified, product.id)).toBeUndefined();
  expect(await owns()).toEqual({ owned: false });

  await verifyAddress(unverified, await mailedToken(unverified.email));
  expect(await namesIn((await browser.viewer())!)).toEqual(["Field notes"]);
  expect(await owns()).toEqual({ owned: true });
});

test("a product stays, with its files, when it is archived and its shop suspended", async () => {
  const [shop, viewer] = [await makePayableShop(), await makeUser()];
  const product = await makeDownload(shop);
  await buy([product], { viewer });
  await transaction((tx) => saveProduct(tx, shop, { id: product.id, status: "archived" }));
  await updateTenant(shop.id, { suspendedAt: new Date() });

  const item = await findLibraryItem(viewer, product.id);
  expect(item?.isOnSale).toBe(false);
  const href = item!.purchases[0]!.goods!.downloads[0]!.href;
  expect(await (await callApi(href, { headers: await signedInHeaders(viewer) })).text()).toBe("0123456789");
});

test("the library has each product once and none that is unpaid or refunded", async () => {
  const [shop, viewer] = [await makePayableShop(), await makeUser()];
  const mug = await makeProduct(shop, { name: "Mug", kind: "physical" });
  await buy([mug], { viewer });
  await buy([mug], { viewer });
  const refunded = await buy([await makeProduct(shop, { name: "Refunded" })], { viewer });
  await refundSale(shop.id, refunded.sales[0]!.id);
  await checkOut([await makeProduct(shop, { name: "Unpaid" })], { viewer });

  expect(await namesIn(viewer)).toEqual(["Mug"]);
  expect((await findLibraryItem(viewer, mug.id))?.purchases).toHaveLength(2);
  const { items } = await listOrderHistory(viewer);
  expect(items.map(({ status, sales }) => [status, sales[0]?.names])).toEqual([
    ["refunded", ["Refunded"]],
    ["paid", ["Mug"]],
    ["paid", ["Mug"]],
  ]);
});

test("a large library pages without repeats, and searching it takes % as text", async () => {
  const [shop, viewer] = [await makePayableShop(), await makeUser()];
  const names = ["100% wool", ...Array.from({ length: PAGE_SIZE + 1 }, (_, index) => `Issue ${index}`)];
  const products = [];
  for (const name of names) products.push(await makeProduct(shop, { name }));
  await buy(products, { viewer });

  const { nextCursor } = await listLibrary(viewer);
  expect([...(await namesIn(viewer)), ...(await namesIn(viewer, { cursor: nextCursor! }))].sort()).toEqual(
    names.sort(),
  );
  expect(await namesIn(viewer, { q: "%" })).toEqual(["100% wool"]);
});

test("lost receipts go to the address that bought, and the answer does not say whether it did", async () => {
  const product = await makeProduct(await makePayableShop());
  const email = "forgetful@example.com";
  const paid = [await buy([product], { email }), await buy([product], { email })];
  const unpaid = await checkOut([product], { email });
  await runJobs();

  const ask = async (address: string) => {
    const response = await newBrowser().post("lost-receipt", { email: address });
    return [response.status, await response.text()];
  };
  expect([await ask("Forgetful@example.com"), await ask("never@example.com")]).toEqual([
    [200, "{}"],
    [200, "{}"],
  ]);
  await runJobs();

  const [mail] = await mailsTo(email);
  for (const each of paid) expect(mail?.paragraphs.join()).toContain(receiptUrl(each));
  expect(JSON.stringify(mail)).not.toContain(unpaid.token);
  expect(await mailsTo("never@example.com")).toEqual([]);
});
