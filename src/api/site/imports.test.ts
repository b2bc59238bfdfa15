import { expect, test } from "bun:test";
import { jobQueue } from "@/lib/jobs/queue";
import { MB } from "@/lib/limits";
import { importPicturesJob } from "@/modules/imports/server/pictures/import-pictures";
import { signedInHeaders } from "@/testing/accounts";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";

setUpMarketplace();

async function sellerOfNewShop() {
  const shop = await makeShop();
  const headers = await signedInHeaders({ id: shop.ownerId! });
  return {
    shop,
    send: (path: string, body: BodyInit) =>
      callApi(`/api/imports/${shop.slug}${path}`, { method: "POST", headers, body }),
    exported: async () => (await callApi(`/api/dashboard/${shop.slug}/catalogue.csv`, { headers })).bytes(),
  };
}

test("a preview says what would change, and changes nothing", async () => {
  const { shop, send, exported } = await sellerOfNewShop();
  await makeProduct(shop, { name: "Mug" });
  const before = await exported();

  const response = await send("/preview?decimal=,", "Name;Price\nMug;5\nTent;1.250");

  expect(await response.json()).toMatchObject({
    created: 1,
    updated: 1,
    products: [{ isNew: false }, { isNew: true, lowestPrice: 125000 }],
  });
  expect(await exported()).toEqual(before);
  expect(Buffer.from(before).toString()).toStartWith("\ufeffHandle,Name,");
});

test("one bad row keeps the good ones out", async () => {
  const { send, exported } = await sellerOfNewShop();
  const before = await exported();

  const response = await send("", "Name,Price\nMug,5\nCup,cheap");

  expect(response.status).toBe(422);
  expect(await response.json()).toMatchObject({
    code: "invalid_catalogue",
    problems: [{ row: 3, column: "Price" }],
  });
  expect(await exported()).toEqual(before);
});

test("pictures are queued only when asked for", async () => {
  const { send } = await sellerOfNewShop();
  const file = "Name,Price,Image\nMug,5,mug.jpg";

  expect((await send("", file)).status).toBe(200);
  expect(await jobQueue().fetch(importPicturesJob.name)).toEqual([]);

  await send("?images=true", file);
  expect(await jobQueue().fetch(importPicturesJob.name)).toMatchObject([
    { data: { images: [{ url: "mug.jpg" }] } },
  ]);
});

test("a file past the limit is refused by name", async () => {
  const { send } = await sellerOfNewShop();
  const response = await send("/preview", new Uint8Array(100 * MB + 1));
  expect(await response.json()).toMatchObject({ status: 413, detail: "A catalogue is at most 100 MB." });
});
