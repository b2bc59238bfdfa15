import { beforeAll, describe, expect, test } from "bun:test";
import { transaction } from "@/lib/db/transaction";
import { updateTenant } from "@/modules/tenants/server/tenants";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { SORTS } from "../product";
import { listProducts } from "./list-products";
import type { ListQuery } from "./list-query";
import { saveProduct, saveProducts } from "./save-products";
import { addUnitsSold, setProductHidden, setRating } from "./standing";

setUpMarketplace();

async function allPages(query: ListQuery, betweenPages = async () => {}) {
  const items = [];
  for (let cursor: string | null | undefined; cursor !== null; await betweenPages()) {
    const page = await listProducts({ ...query, cursor });
    items.push(...page.items);
    cursor = page.nextCursor;
  }
  return items;
}

const names = async (query: ListQuery) => (await allPages(query)).map((product) => product.name);

describe("search", () => {
  beforeAll(async () => {
    const shop = await makeShop();
    await makeProduct(await makeShop({ slug: "kiln-works" }), { name: "Glazed bowl" });
    await makeProduct(shop, { name: "Café Menu Template" });
    await makeProduct(shop, { name: "Table signs", description: "Made for a **cafe** or a bar." });
    await makeProduct(shop, { name: "Watercolour Brushes", tags: ["Procreate"] });
    await makeProduct(shop, { name: "東京タワーの写真集" });
    await makeProduct(shop, { name: "คู่มือภาษาไทย" });
    await makeProduct(shop, { name: "Straße – 100% wool, Baker’s cut" });
  });

  test.each([
    ["cafe", ["Café Menu Template", "Table signs"]],
    ["CAFÉ menu", ["Café Menu Template"]],
    ["waterc", ["Watercolour Brushes"]],
    ["procreate", ["Watercolour Brushes"]],
    ["Kiln Works", ["Glazed bowl"]],
    ["タワー", ["東京タワーの写真集"]],
    ["京", ["東京タワーの写真集"]],
    ["ภาษา", ["คู่มือภาษาไทย"]],
    ["strasse baker's", ["Straße – 100% wool, Baker’s cut"]],
    ["100%", ["Straße – 100% wool, Baker’s cut"]],
    ["%", []],
    ["'); drop table products; --", []],
    ["!cafe & (menu:* \\", ["Café Menu Template"]],
    ["cafe | brushes", []],
  ])("finds %p", async (q, expected) => {
    expect(await names({ q, limit: 1 })).toEqual(expected);
  });

  test("finds a word with any one typo", async () => {
    const word = "brushes";
    for (let at = 0; at < word.length; at++) {
      const [before, letter, next, after] = [
        word.slice(0, at),
        word[at],
        word[at + 1] ?? "",
        word.slice(at + 2),
      ];
      for (const typo of [next, `x${next}`, `x${letter}${next}`, `${letter}x${next}`, `${next}${letter}`]) {
        const q = before + typo + after;
        expect([q, await names({ q })]).toEqual([q, ["Watercolour Brushes"]]);
      }
    }
  });
});

describe("paging", () => {
  test.each(SORTS.flatMap((sort) => [{ sort }, { sort, q: "pebble" }]))(
    "never repeats or skips with %j",
    async (query) => {
      const shop = await makeShop();
      const drafts = Array.from({ length: 23 }, (_, index) => ({
        name: index % 2 ? `Pebble ${index}` : `Stone ${index}`,
        description: "A pebble",
        kind: "digital" as const,
        status: "published" as const,
        variants: [{ price: 100 * (index % 3) }],
      }));
      const saved = await transaction((tx) => saveProducts(tx, shop, drafts));

      const listed = await allPages({ ...query, shop: shop.slug, limit: 4 }, async () => {
        await makeProduct(shop, { name: "Added meanwhile", price: 100 });
      });

      const ids = listed.filter((product) => product.name !== "Added meanwhile").map((product) => product.id);
      expect(ids.toSorted()).toEqual(saved.map((product) => product.id).toSorted());
    },
  );

  test("finds matches that lie beyond the part of the index that is walked", async () => {
    const shop = await makeShop({ slug: "barn" });
    const drafts = Array.from({ length: 2100 }, (_, index) => ({
      name: index < 30 ? `Needle ${index}` : `Hay ${index}`,
      kind: "digital" as const,
      status: "published" as const,
      variants: [{ price: index < 30 ? 7777 : 100 }],
    }));
    await transaction((tx) => saveProducts(tx, shop, drafts));
    expect(await names({ minPrice: 7777 })).toEqual(await names({ q: "needle" }));
    expect(await names({ q: "need" })).toEqual(await names({ q: "needle" }));
    expect(await names({ q: "needle 1" })).toHaveLength(11);
    expect(await names({ q: "needle" })).toEqual(
      drafts
        .slice(0, 30)
        .map((draft) => draft.name)
        .reverse(),
    );
  });

  test("finds many matches that all come late in the order, in a price range or not", async () => {
    const shop = await makeShop();
    const drafts = Array.from({ length: 1500 }, (_, index) => ({
      name: index < 300 ? `Acorn ${index}` : `Leaf ${index}`,
      kind: "digital" as const,
      status: "published" as const,
      variants: [{ price: index < 300 ? 90 + index : 150 }],
    }));
    await transaction((tx) => saveProducts(tx, shop, drafts));
    const newestFirst = (from: number, to: number) =>
      drafts
        .slice(from, to)
        .map(({ name }) => name)
        .reverse();
    expect(await names({ q: "acorn", limit: 100 })).toEqual(newestFirst(0, 300));
    expect(await names({ q: "acorn", minPrice: 111, maxPrice: 257 })).toEqual(newestFirst(21, 168));
  });

  test("refuses a cursor that is damaged or from another sort", async () => {
    const { nextCursor } = await listProducts({ limit: 1, sort: "price-asc" });
    for (const cursor of [nextCursor, "nonsense"]) {
      const response = await callApi(`/api/v1/products?cursor=${cursor}`);
      expect([response.status, (await response.json()).code]).toEqual([422, "invalid_cursor"]);
    }
  });
});

test("sorts and filters", async () => {
  const shop = await makeShop();
  const a = await makeProduct(shop, { name: "A", price: 300, category: "design/icons", tags: ["Line Art"] });
  const b = await makeProduct(shop, { name: "B", price: 100, category: "design/fonts" });
  const c = await makeProduct(shop, {
    name: "C",
    variants: [
      { name: "L", price: 900 },
      { name: "S", price: 200 },
    ],
    tags: ["#line art"],
  });
  await transaction(async (tx) => {
    await addUnitsSold(
      tx,
      new Map([
        [b.id, 9],
        [a.id, 2],
      ]),
    );
    await setRating(tx, a.id, 100, 490);
    await setRating(tx, c.id, 1, 5);
  });
  const order = async (query: ListQuery) => (await names({ shop: shop.slug, ...query })).join("");

  expect(await order({})).toBe("CBA");
  expect(await order({ sort: "price-asc" })).toBe("BCA");
  expect(await order({ sort: "price-desc" })).toBe("ACB");
  expect(await order({ sort: "best-selling" })).toBe("BAC");
  expect(await order({ sort: "top-rated" })).toBe("ACB");
  expect(await order({ category: "design" })).toBe("BA");
  expect(await order({ category: "design/icons" })).toBe("A");
  expect(await order({ tag: "LINE ART" })).toBe("CA");
  expect(await order({ tag: "line art", category: "design" })).toBe("A");
  expect(await order({ minPrice: 200, maxPrice: 299 })).toBe("C");
});

test("lists nothing that is unpublished, hidden or in a suspended shop", async () => {
  const shop = await makeShop();
  const [archived, hidden] = [await makeProduct(shop), await makeProduct(shop)];
  const draft = await makeProduct(shop, { status: "draft" });
  const shown = await makeProduct(shop, { name: "Shown" });
  await transaction(async (tx) => {
    await saveProduct(tx, shop, { id: archived.id, status: "archived" });
    await setProductHidden(tx, hidden.id, true);
    await saveProduct(tx, shop, { id: hidden.id, status: "published" });
  });
  expect(await names({ shop: shop.slug })).toEqual(["Shown"]);

  await updateTenant(shop.id, { suspendedAt: new Date() });
  expect(await names({ shop: shop.slug })).toEqual([]);
  for (const { id } of [archived, hidden, draft, shown])
    expect((await callApi(`/api/v1/products/${id}`)).status).toBe(404);
});

test("takes an empty parameter as one that was left out", async () => {
  const shop = await makeShop();
  await makeProduct(shop, { name: "Shown" });
  const response = await callApi(
    `/api/v1/products?shop=${shop.slug}&q&category&tag&minPrice&maxPrice&sort&limit&cursor`,
  );
  expect((await response.json()).items).toMatchObject([{ name: "Shown" }]);
});
