import { expect, test } from "bun:test";
import { transaction } from "@/lib/db/transaction";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { findOwnProduct } from "./read-products";
import { type ProductSave, type Shop, saveProduct } from "./save-products";

setUpMarketplace();

async function save(shop: Shop, changes: ProductSave) {
  const { id } = await transaction((tx) => saveProduct(tx, shop, changes));
  return (await findOwnProduct(shop.id, id))!;
}

test("changes only the fields that are given", async () => {
  const shop = await makeShop();
  const product = await makeProduct(shop, { description: "Kept", tags: ["a"], stock: 4 });
  expect(await save(shop, { id: product.id, name: "Renamed", description: undefined })).toEqual({
    ...product,
    name: "Renamed",
  });
});

test("gives products with one name their own handles, also when they are made at once", async () => {
  const shop = await makeShop();
  const made = await Promise.all([1, 2, 3].map(() => makeProduct(shop, { name: "Café Set" })));
  expect(made.map((product) => product.handle).sort()).toEqual(["cafe-set", "cafe-set-2", "cafe-set-3"]);
});

test("keeps variants' IDs when they are reordered, renamed under one SKU, added or removed", async () => {
  const shop = await makeShop();
  const { id, variants } = await makeProduct(shop, {
    variants: [
      { name: "S", price: 1 },
      { name: "M", sku: "m", price: 2 },
      { name: "L", price: 3 },
    ],
  });
  const saved = await save(shop, {
    id,
    variants: [
      { name: "Medium", sku: "m", price: 5 },
      { name: "S", price: 4 },
      { name: "XL", price: 6 },
    ],
  });
  expect(saved.variants.map((variant) => variants.findIndex((old) => old.id === variant.id))).toEqual([
    1, 0, -1,
  ]);
  expect(saved.price).toBe(4);
});

test.each([
  ["left alone", 10, 7],
  ["raised by five", 15, 12],
  ["lowered past what is left", 1, 0],
  ["no longer counted", null, null],
])("keeps a sale of three when the editor's stock of ten is %s", async (_, typed, expected) => {
  const shop = await makeShop();
  const { id } = await makeProduct(shop, { stock: 7 });
  const saved = await save(shop, { id, variants: [{ price: 1, stock: typed, stockWas: 10 }] });
  expect(saved.variants[0]!.stock).toBe(expected);
});

test("touches neither another shop's product nor its variant", async () => {
  const [mine, theirs] = [await makeShop(), await makeShop()];
  const [own, foreign] = [await makeProduct(mine), await makeProduct(theirs)];
  await expect(save(mine, { id: foreign.id, name: "Taken" })).rejects.toMatchObject({ status: 404 });
  const variants = [{ id: foreign.variants[0]!.id, price: 1 }];
  await expect(save(mine, { id: own.id, variants })).rejects.toMatchObject({ code: "unknown_variant" });
  expect(await findOwnProduct(theirs.id, foreign.id)).toEqual(foreign);
});

test("shows a change in the API's list on the next request", async () => {
  const shop = await makeShop();
  const { id } = await makeProduct(shop, { price: 100 });
  const listedPrice = async () =>
    (await (await callApi(`/api/v1/products?shop=${shop.slug}`)).json()).items[0].price;
  expect(await listedPrice()).toBe(100);
  await save(shop, { id, variants: [{ price: 200 }] });
  expect(await listedPrice()).toBe(200);
});
