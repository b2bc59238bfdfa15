import { expect, test } from "bun:test";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { listOwnProducts } from "./list-own-products";

setUpMarketplace();

test("pages hold each of the shop's products once, newest first", async () => {
  const shop = await makeShop();
  await makeProduct(await makeShop());
  const ids = [];
  for (let made = 0; made < 26; made++) ids.unshift((await makeProduct(shop, { status: "draft" })).id);

  const first = await listOwnProducts(shop.id);
  const second = await listOwnProducts(shop.id, { cursor: first.nextCursor! });
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids);
  expect(second.nextCursor).toBeNull();
});

test("products are found by status and by part of their name, and sum up their variants", async () => {
  const shop = await makeShop();
  const variants = [
    { name: "S", price: 300, stock: 2 },
    { name: "L", price: 500, stock: 5 },
  ];
  await makeProduct(shop, { name: "Café mug", variants });
  await makeProduct(shop, { name: "100% wool", status: "archived" });
  const find = async (query: Parameters<typeof listOwnProducts>[1]) =>
    (await listOwnProducts(shop.id, query)).items;

  expect(await find({ q: "CAFE" })).toMatchObject([
    { lowestPrice: 300, highestPrice: 500, stock: 7, hasFile: false },
  ]);
  expect(await find({ q: "%" })).toMatchObject([{ name: "100% wool", stock: null }]);
  expect(await find({ status: "archived" })).toMatchObject([{ name: "100% wool" }]);
});
