import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { makeShop } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { searchWrites } from "../schema";
import { listProducts } from "./list-products";
import type { ListQuery } from "./list-query";
import { BLOCK_SIZE } from "./postings";
import { rebuildPostingsJob } from "./rebuild-postings";
import { saveProducts } from "./save-products";
import { addUnitsSold } from "./standing";

setUpMarketplace();

const PRICES = [0, 99, 100, 101, 121, 2500, 90_000];
const every = (step: number, index: number, word: string) => (index % step === 0 ? word : "");

/** With words that are common, rare, or rare in names alone. */
async function makeCatalogue() {
  const shops = [await makeShop(), await makeShop()] as const;
  const products = Array.from({ length: 1400 }, (_, index) => ({
    shop: shops[Number(index % 5 === 0)]!,
    name: `thing ${every(7, index, "maple")} ${every(97, index, "walnut")} ${every(37, index, "birch")}`,
    description: `${every(3, index, "walnut")} ${every(131, index, "willow")} ${every(149, index, "birch")}`,
    tags: index % 4 === 0 ? ["carved"] : [],
    price: PRICES[index % 11] ?? 500,
    sold: (index * 13) % 17,
    id: "",
  }));
  await transaction(async (tx) => {
    for (const shop of shops) {
      const own = products.filter((product) => product.shop === shop);
      const drafts = own.map(({ name, description, tags, price }) => ({
        name,
        description,
        tags,
        kind: "digital" as const,
        status: "published" as const,
        variants: [{ price }],
      }));
      for (const [index, { id }] of (await saveProducts(tx, shop, drafts)).entries()) own[index]!.id = id;
    }
    await addUnitsSold(tx, new Map(products.map(({ id, sold }) => [id, sold])));
  });
  return { shops, products };
}

type Catalogue = Awaited<ReturnType<typeof makeCatalogue>>;
type Made = Catalogue["products"][number];

function byReadingEverything(products: Made[], query: ListQuery) {
  const { q = "", shop, tag, minPrice = 0, maxPrice = Infinity, sort } = query;
  const starts = q.replace("walnit", "walnut").split(" ");
  const has = (text: string) => starts.every((start) => ` ${text}`.includes(` ${start}`));
  const newest = (a: Made, b: Made) => (a.id < b.id ? 1 : -1);
  const order = (a: Made, b: Made) => {
    if (sort === "newest" || (!sort && !q)) return newest(a, b);
    if (sort === "price-asc") return a.price - b.price || newest(b, a);
    return Number(has(b.name)) - Number(has(a.name)) || b.sold - a.sold || newest(a, b);
  };
  return products
    .filter((product) => has(`${product.name} ${product.description}`))
    .filter((product) => (!shop || product.shop.slug === shop) && (!tag || product.tags.includes(tag)))
    .filter(({ price }) => price >= minPrice && price <= maxPrice)
    .sort(order)
    .map((product) => product.id);
}

async function expectEveryPageRight({ shops, products }: Catalogue, seed: number) {
  const sometimes = <T>(...values: T[]) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
  const queries = fc.record({
    q: fc.constantFrom(
      "",
      "thing",
      "maple",
      "walnut",
      "willow",
      "birch",
      "w",
      "maple wa",
      "walnut willow",
      "maple walnit",
      "thing t th walnut birch",
      "thing maple birch walnut",
    ),
    sort: sometimes("newest" as const, "price-asc" as const),
    shop: sometimes(...shops.map((shop) => shop.slug)),
    tag: sometimes("carved"),
    minPrice: sometimes(...PRICES),
    maxPrice: sometimes(...PRICES),
    limit: fc.constantFrom(5, 24),
  });

  const property = fc.asyncProperty(queries, async (query) => {
    const found = [];
    for (let cursor: string | null | undefined; cursor !== null; ) {
      const page = await listProducts({ ...query, cursor });
      found.push(...page.items.map((product) => product.id));
      cursor = page.nextCursor;
    }
    expect(found).toEqual(byReadingEverything(products, query));
  });
  await fc.assert(property, { seed, numRuns: 60 });
}

/** Taking a product off sale and putting it back gives it a new number, and leaves its postings out of date. */
async function editAndRenumber({ shops, products }: Catalogue, firstNumber: number) {
  await db().$client.query("select setval('search_numbers', $1)", [firstNumber]);
  await transaction(async (tx) => {
    for (const shop of shops) {
      const own = products.filter((product) => product.shop === shop);
      const save = (change: (product: Made) => object) =>
        saveProducts(
          tx,
          shop,
          own.map((product) => ({ id: product.id, ...change(product) })),
        );
      await save(() => ({ status: "draft" }));
      await save(() => ({ status: "published" }));
      for (const product of own) if (product.sold < 5) product.name = product.name.replace("maple", "willow");
      await save(({ name }) => ({ name }));
    }
  });
}

test("every page of a filtered list or search is what reading the whole catalogue gives", async () => {
  const catalogue = await makeCatalogue();
  await expectEveryPageRight(catalogue, 11);

  // Across two blocks, and high enough that a search is run in the ways that a large catalogue's is.
  await editAndRenumber(catalogue, 15 * BLOCK_SIZE - 700);
  await expectEveryPageRight(catalogue, 12);

  await rebuildPostingsJob.run({});
  expect(await db().$count(searchWrites)).toBe(0);
  await expectEveryPageRight(catalogue, 13);
});
