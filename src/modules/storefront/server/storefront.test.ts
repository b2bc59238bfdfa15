import { beforeAll, expect, test } from "bun:test";
import { marketplaceUrl } from "@/lib/public-settings";
import type { ProductDetails } from "@/modules/products/product";
import { productUrl } from "@/modules/tenants/urls";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { shelfUrl } from "../filters";
import { readSitemap, readSitemapPart } from "../seo/sitemap";
import { browse } from "./browse";
import { readHome } from "./home";
import { listRelatedProducts } from "./related-products";
import { listShopCategories } from "./shop-categories";

setUpMarketplace();

const onSale: ProductDetails[] = [];
const namesOf = (products: { name: string }[]) => products.map(({ name }) => name);

beforeAll(async () => {
  const [fonts, rival] = [await makeShop({ slug: "fonts" }), await makeShop({ slug: "rival" })];
  onSale.push(
    await makeProduct(fonts, { name: "Serif", category: "design/fonts", price: 1250 }),
    await makeProduct(fonts, { name: "Script", category: "design/fonts", price: 300 }),
    await makeProduct(fonts, { name: "Specimen", category: "books/guides", price: 0 }),
    await makeProduct(fonts, { name: "Sold out", category: "design/fonts", stock: 0 }),
    await makeProduct(rival, { name: "Symbols", category: "design/icons" }),
  );
  await makeProduct(fonts, { name: "Sketch", category: "audio/music", status: "draft" });
  await makeProduct(await makeShop({ payoutsReady: false }), { name: "Stalled", category: "design/fonts" });
});

test("reads prices as people type them", async () => {
  const { items } = await browse({ shop: "fonts", filters: { min: "$3", max: "12,49", sort: "price-asc" } });
  expect(namesOf(items)).toEqual(["Script", "Sold out"]);
});

test("leaves out a filter that cannot be read, says so, and keeps the others", async () => {
  const filters = { category: "books", min: "-1", sort: "sideways", tag: "\0", cursor: "stale" };
  const listing = await browse({ filters });

  expect(namesOf(listing.items)).toEqual(["Specimen"]);
  expect(listing.notices).toHaveLength(4);
  expect(shelfUrl(listing)).toBe("/categories/books");
});

test("a changed filter starts from the first page, at the address that suits it", () => {
  const filters = { category: "design", sort: "top-rated", cursor: "abc" };
  expect(shelfUrl({ filters }, { tag: "a&b" })).toBe("/categories/design?tag=a%26b&sort=top-rated");
  expect(shelfUrl({ filters }, { q: "x", sort: undefined })).toBe("/search?q=x&category=design");
  expect(shelfUrl({ shop: "fonts", filters })).toBe("/tenants/fonts?category=design&sort=top-rated");
});

test("related products are the nearest that can be bought", async () => {
  expect(namesOf(await listRelatedProducts(onSale[0]!))).toEqual(["Script", "Specimen", "Symbols"]);
});

test("a shop offers only the categories that it sells in", async () => {
  const categories = await listShopCategories("fonts");
  expect(categories.flatMap(({ children }) => namesOf(children))).toEqual(["Fonts", "Guides"]);
});

test("the home page takes turns between shops, and shows a product once", async () => {
  const { bestSelling, newest, shops } = await readHome();
  expect(namesOf([...bestSelling, ...newest])).toEqual(["Symbols", "Specimen", "Script", "Serif"]);
  expect(shops.map(({ shop }) => shop.slug)).toEqual(["rival", "fonts"]);
});

test("suggestions come from a word's beginning, within a shop if one is named", async () => {
  const suggest = async (query: string) => (await (await callApi(`/api/suggestions?${query}`)).json()).items;
  expect(await suggest("q=spec")).toMatchObject([{ name: "Specimen", price: "Free" }]);
  expect(await suggest("q=spec&shop=rival")).toEqual([]);
  expect(await suggest("q=")).toEqual([]);
});

test("a split sitemap lists what the whole one does: each product on sale, once", async () => {
  const locations = (xml = "") => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url!);
  const whole = locations(await readSitemap());
  const products = onSale.map(({ shop, id }) => marketplaceUrl(productUrl(shop, id)));
  expect(whole.filter((url) => url.includes("/products/"))).toEqual(products);

  const index = await readSitemap(2);
  expect(index).toContain("<sitemapindex");
  const parts = await Promise.all(locations(index).map((url) => readSitemapPart(url.split("/").at(-1)!, 2)));
  expect(parts).toHaveLength(5);
  expect(parts.flatMap((part) => locations(part))).toEqual(whole);
  expect(await readSitemapPart("products-1.xml")).toBeUndefined();
});
