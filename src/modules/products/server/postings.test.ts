import { expect, test } from "bun:test";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { searchPostings, searchWrites } from "../schema";
import { listProducts } from "./list-products";
import { findCandidates } from "./postings";
import { rebuildBlock, rebuildPostingsJob } from "./rebuild-postings";
import { saveProduct } from "./save-products";
import { beginningKeys, keysOf } from "./search-keys";

setUpMarketplace();

async function names(q: string) {
  return (await listProducts({ q })).items.map((product) => product.name);
}

async function countCandidates(word: string) {
  return (await findCandidates([[beginningKeys("name", word)]]))?.list(Infinity)?.length;
}

test("gives a product the keys that are stored", () => {
  const keys = keysOf({
    number: 1,
    price: 1200,
    facets: ["*", "t:tea"],
    nameWords: ["of"],
    allWords: ["of", "cafes"],
  });
  expect([...keys].sort().join(" ")).toBe("ft:tea no nof p11100 wc wca wcaf wcafes wo wof");
});

test("a product is not found by a word that it has lost, which leaves the index after many saves", async () => {
  const shop = await makeShop();
  const { id } = await makeProduct(shop, { name: "Heron" });
  const rename = (name: string) => transaction((tx) => saveProduct(tx, shop, { id, name }));

  await rename("Otter");
  await rebuildPostingsJob.run({});
  expect([await names("heron"), await countCandidates("heron")]).toEqual([[], 1]);

  for (let round = 0; round < 12; round++) await rename("Otter");
  await rebuildPostingsJob.run({});
  expect([await names("otter"), await countCandidates("heron")]).toEqual([["Otter"], 0]);
  const keys = (await db().select().from(searchPostings)).map((row) => row.key);
  expect(keys).toEqual([...new Set(keys)]);
  expect(await db().$count(searchWrites)).toBe(0);
});

test("a rebuild neither waits for a save nor loses it, whether that is kept or undone", async () => {
  const shop = await makeShop();
  const { id } = await makeProduct(shop, { name: "Falcon" });

  await transaction(async (tx) => {
    await saveProduct(tx, shop, { id, name: "Badger" });
    await rebuildBlock(0);
  });
  expect([await names("falcon"), await names("badger")]).toEqual([[], ["Badger"]]);

  const undone = transaction(async (tx) => {
    await saveProduct(tx, shop, { id, name: "Weasel" });
    await rebuildBlock(0);
    throw new Error("Undone");
  });
  await expect(undone).rejects.toThrow("Undone");
  expect([await names("weasel"), await names("badger")]).toEqual([[], ["Badger"]]);
});

test("products that share a number, once the numbers have started over, are told apart", async () => {
  const shop = await makeShop();
  const { rows } = await db().$client.query("select min(number) as first from search_documents");
  await db().$client.query("select setval('search_numbers', 4194302)");
  await makeProduct(shop, { name: "Last lynx" });
  await makeProduct(shop, { name: "First lynx" });
  expect(
    (await db().$client.query("select from search_documents where number = $1", [rows[0].first])).rowCount,
  ).toBe(2);

  await rebuildBlock(0);
  expect(await names("lynx")).toEqual(["First lynx", "Last lynx"]);
  expect([await names("otter"), await names("otter lynx")]).toEqual([["Otter"], []]);
});

test("finds letters that take two code units by any beginning", async () => {
  await makeProduct(await makeShop(), { name: "a𐐨𐐩𐐪 𐌰𐌱𐌲" });
  for (const q of ["a𐐨", "a𐐨𐐩", "𐌰", "𐌰𐌱", "𐌰𐌱𐌲"]) expect(await names(q)).toEqual(["a𐐨𐐩𐐪 𐌰𐌱𐌲"]);
});
