import { expect, test } from "bun:test";
import { parse } from "csv-parse/sync";
import { and, eq, isNull, sql } from "drizzle-orm";
import * as fc from "fast-check";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { ALL_CATEGORIES } from "@/modules/products/categories";
import { productDraftSchema } from "@/modules/products/draft";
import { PRODUCT_KINDS, PRODUCT_STATUSES, REFUND_POLICIES } from "@/modules/products/product";
import { products, variants } from "@/modules/products/schema";
import { type Shop, saveProducts } from "@/modules/products/server/save-products";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy } from "@/testing/orders";
import { makePayableShop } from "@/testing/payments";
import { readSheet } from "@/testing/sheets";
import { exportCatalogue } from "./export-catalogue";
import { importCatalogue } from "./import-catalogue";
import { storedProducts } from "./plan-import";

setUpMarketplace();

async function importInto(shop: Shop, content: string) {
  const catalogue = await readSheet(content);
  return transaction((tx) => importCatalogue(tx, shop, catalogue));
}

async function exported(shop: Shop) {
  return (await Array.fromAsync(exportCatalogue(shop.id))).join("");
}

function storedIn(shop: Shop) {
  const { handle, name, kind, status, description, category, tags, refundPolicy, licenseKeys } = products;
  const { sku, price, stock } = variants;
  const details = { handle, name, kind, status, description, category, tags, refundPolicy, licenseKeys };
  return db()
    .select({ ...details, variantId: variants.id, variant: variants.name, sku, price, stock })
    .from(products)
    .innerJoin(variants, eq(variants.productId, products.id))
    .where(and(eq(products.tenantId, shop.id), isNull(variants.archivedAt)))
    .orderBy(products.id, variants.position);
}

test("importing again updates, and keeps the variants that carts hold", async () => {
  const shop = await makeShop();
  await importInto(shop, "Name,Size,Price\nTee,S,10\nTee,M,10\nTee,L,11\nMug,,5");
  const [small, , large, mug] = await storedIn(shop);

  await importInto(shop, "Name,Size,Price\nTee,L,12\nTee,S,10");

  expect(await storedIn(shop)).toEqual([{ ...large!, price: 1200 }, small!, mug!]);
});

test("an imported product can be bought", async () => {
  const shop = await makePayableShop();
  const file = "Handle,Title,Variant Price,Variant Inventory Qty\nmug,Mug,12.50,3";
  await importInto(shop, file);
  const [mug] = await storedProducts(db(), shop.id);

  expect(await buy([{ productId: mug!.id, quantity: 2 }])).toMatchObject({ status: "paid", total: 2500 });
  expect(await storedIn(shop)).toMatchObject([{ stock: 1 }]);
});

test("what a file has no column for stays as it is", async () => {
  const shop = await makeShop();
  await makeProduct(shop, { name: "Guide", status: "draft", description: "Kept", tags: ["kept"], stock: 3 });
  const [before] = await storedIn(shop);

  await importInto(shop, "Name,Price\nGuide,7");

  expect(await storedIn(shop)).toEqual([{ ...before!, price: 700 }]);
});

test("names that make the same handle stay apart, in whatever order they come", async () => {
  const shop = await makeShop();
  await importInto(shop, "Name,Price\nC++,1");
  await importInto(shop, "Name,Price\nC#,2\nC,3");
  await importInto(shop, "Name,Price\nC,6\nC#,5\nC++,4");

  expect(await storedIn(shop)).toMatchObject([
    { handle: "c", name: "C++", price: 400 },
    { handle: "c-2", name: "C#", price: 500 },
    { handle: "c-3", name: "C", price: 600 },
  ]);
});

test("two imports at once make each product once, and touch no other shop", async () => {
  const [shop, other] = [await makeShop(), await makeShop()];
  await makeProduct(other, { name: "Mug", price: 900 });

  await Promise.all([1, 2].map(() => importInto(shop, "Name,Price\nMug,5\nCup,4")));

  expect(await storedIn(shop)).toMatchObject([{ name: "Mug" }, { name: "Cup" }]);
  expect(await storedIn(other)).toMatchObject([{ price: 900 }]);
});

test("a failure in a later batch leaves nothing of the earlier ones", async () => {
  const shop = await makeShop();
  await db().execute(sql`alter table products add constraint no_last check (name <> 'Item 1000')`);
  const rows = Array.from({ length: 1001 }, (_, at) => `Item ${at},5`);

  await expect(importInto(shop, `Name,Price\n${rows.join("\n")}`)).rejects.toThrow("no_last");

  expect(await storedIn(shop)).toEqual([]);
});

const awkward = fc.oneof(
  fc.constantFrom(
    "=1+1",
    "+1",
    "-5",
    "@me",
    "'=a",
    "'b",
    '="7"',
    "#N/A",
    "1.2E+11",
    "Total",
    "a;=b",
    'a,"b"',
    "a\\,b\\",
  ),
  fc.constantFrom("- one\n- two", "<b>x</b> &amp;", "Name", "007", "茶", "🎉", "```"),
  fc.string({ minLength: 1 }).filter((text) => text.trim() !== ""),
);
const draft = fc
  .record({
    name: awkward,
    kind: fc.constantFrom(...PRODUCT_KINDS),
    status: fc.constantFrom(...PRODUCT_STATUSES),
    description: fc.oneof(fc.constant(""), awkward),
    category: fc.option(fc.constantFrom(...ALL_CATEGORIES.map(({ path }) => path))),
    tags: fc.array(awkward, { maxLength: 3 }),
    refundPolicy: fc.constantFrom(...REFUND_POLICIES),
    licenseKeys: fc.boolean(),
    variants: fc.array(
      fc.record({
        name: fc.oneof(fc.constant(""), awkward),
        sku: fc.option(awkward),
        price: fc.nat(99_999_999),
        stock: fc.option(fc.nat(1_000_000_000)),
      }),
      { minLength: 1, maxLength: 4 },
    ),
  })
  .map((product) => productDraftSchema.parse(product));

test("an export holds no formula, and imports back to the same catalogue", async () => {
  const [shop, copy] = [await makeShop(), await makeShop()];
  const drafts = await fc.sample(draft, { seed: 5, numRuns: 300 });
  await transaction((tx) => saveProducts(tx, shop, drafts));
  const before = await storedIn(shop);
  const file = await exported(shop);

  await importInto(shop, file);
  await importInto(copy, file);

  expect(
    parse(file)
      .flat()
      .filter((cell) => /^[=+\-@]/.test(cell)),
  ).toEqual([]);
  expect(await storedIn(shop)).toEqual(before);
  expect(await storedIn(copy)).toEqual(before.map((row) => ({ ...row, variantId: expect.any(String) })));
});
