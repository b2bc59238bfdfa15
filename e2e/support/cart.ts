import { expect, type Page } from "@playwright/test";
import type { Product } from "@/modules/products/product";
import { makeProduct } from "@/testing/catalogue";
import { makePayableShop } from "@/testing/payments";

type Draft = Parameters<typeof makeProduct>[1];

/** A shop of a test's own, which can be paid. Needs `openSharedData`. */
export async function openShop(drafts: Draft[], values: Parameters<typeof makePayableShop>[0] = {}) {
  const shop = await makePayableShop(values);
  const products = [];
  for (const draft of drafts) products.push(await makeProduct(shop, draft));
  return { ...shop, products, path: `/tenants/${shop.slug}` };
}

export async function productsAt(page: Page, shop: string): Promise<Product[]> {
  const response = await page.request.get(`/api/v1/products?shop=${shop}&limit=100`);
  const { items }: { items: Product[] } = await response.json();
  return items.filter((product) => product.price > 0 && product.variants.length === 1);
}

function items(count: number) {
  return `${count} ${count === 1 ? "item" : "items"}`;
}

export function cartLink(page: Page, count: number) {
  return page.getByRole("link", { name: `Cart, ${items(count)}`, exact: true });
}

export function cartBadge(page: Page, count: number) {
  return page.getByRole("button", { name: `All carts, ${items(count)}`, exact: true });
}

export function cardButton(page: Page, product: { name: string }, label = "Add to cart") {
  return page.getByRole("button", { name: `${label} ${product.name}`, exact: true });
}

/** Clicks the buttons on the products' cards. */
export async function addToCart(page: Page, ...products: { name: string }[]) {
  for (const product of products) {
    await cardButton(page, product).click();
    await expect(cardButton(page, product, "Remove from cart")).toBeVisible();
  }
}

/** The product IDs in the server's copy of this browser's carts. */
export async function idsOnServer(page: Page): Promise<string[]> {
  const response = await page.request.post("/api/cart", { data: { epoch: 0, accountId: null, records: [] } });
  const { records }: { records: { productId: string; quantity: number }[] } = await response.json();
  return records.filter((line) => line.quantity > 0).map((line) => line.productId);
}

export async function expectOnServer(page: Page, products: { id: string }[]) {
  const ids = products.map((product) => product.id).sort();
  await expect.poll(async () => (await idsOnServer(page)).sort()).toEqual(ids);
}

export function storedText(page: Page) {
  return page.evaluate(() => localStorage.getItem("funroad-cart"));
}

export async function storedIds(page: Page, shop: string): Promise<string[]> {
  return JSON.parse((await storedText(page)) ?? "{}").state?.tenantCarts[shop]?.productIds ?? [];
}

/** Puts a value into storage before the page first loads, and not again on a reload. */
export function startWithStored(page: Page, text: string) {
  return page.addInitScript((value) => {
    if (localStorage.getItem("funroad-cart") === null) localStorage.setItem("funroad-cart", value);
  }, text);
}

export function versionZero(carts: Record<string, string[]>) {
  const shops = Object.entries(carts).map(([shop, productIds]) => [shop, { productIds }]);
  return JSON.stringify({ state: { tenantCarts: Object.fromEntries(shops) }, version: 0 });
}

export function payButton(page: Page, amount: string) {
  return page.getByRole("button", { name: `Pay ${amount}`, exact: true });
}

export async function goToPayment(page: Page, amount: string) {
  await page.getByLabel("Email").fill("guest@example.com");
  await payButton(page, amount).click();
  await expect(page.getByLabel("Card number")).toBeVisible();
}

export async function payWithCard(page: Page, card = "4242424242424242") {
  await page.getByLabel("Card number").fill(card);
  await page.getByRole("button", { name: /^Pay/ }).click();
}

export function thanks(page: Page) {
  return page.getByRole("heading", { name: /^Thank you/ });
}
