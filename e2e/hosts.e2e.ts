import { rmSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { startDnsServer } from "@/testing/dns";
import { scratchFolder } from "@/testing/folders";
import { rawRequest } from "@/testing/http";
import { startFunroad } from "@/testing/server";
import { makeTwoShopsIn, type TwoShops } from "@/testing/two-shops";
import { signIn, signUp } from "./support/accounts";
import { goToPayment, payWithCard, thanks } from "./support/cart";
import { expectAccessible, watchPage } from "./support/checks";
import { test } from "./support/test";

const stack = new AsyncDisposableStack();
let dns: Awaited<ReturnType<typeof startDnsServer>>;
let shops: TwoShops;
let port: string;

const at = (hostname: string, path = "/") => `http://${hostname}:${port}${path}`;

test.describe.configure({ mode: "serial" });
test.afterAll(() => stack.disposeAsync());

test.beforeAll(async () => {
  dns = stack.adopt(await startDnsServer(), (started) => started.stop());
  const FUNROAD_DATA = stack.adopt(scratchFolder(), (folder) => rmSync(folder, { recursive: true }));
  shops = await makeTwoShopsIn({ FUNROAD_DATA });
  const server = await startFunroad({
    FUNROAD_DATA,
    FUNROAD_SHOP_URLS: "subdomain",
    FUNROAD_DNS_SERVERS: dns.address,
  });
  stack.defer(() => server.stop());
  port = server.environment.PORT;
});

/** From the shop's home, by a navigation that stays in the browser. */
async function addProductOf(page: Page, hostname: string, { slug, productId }: TwoShops["alpha"]) {
  await page.goto(at(hostname));
  await expect(page.getByRole("button", { name: /^Add to cart/ })).toBeEnabled();
  await page.evaluate(() => Object.assign(window, { sameDocument: true }));
  await page.getByRole("link", { name: `Guide from ${slug}` }).click();
  await expect(page).toHaveURL(at(hostname, `/products/${productId}`));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Guide from ${slug}`);
  expect(await page.evaluate(() => "sameDocument" in window)).toBe(true);
  await page.getByRole("button", { name: "Add to cart", exact: true }).click();
  await expect(page.getByRole("link", { name: "Cart, 1 item" })).toBeVisible();
}

async function pay(page: Page, total: string) {
  await goToPayment(page, total);
  await payWithCard(page);
  await expect(thanks(page)).toBeVisible();
  expect(new URL(page.url()).hostname).toBe("funroad.localhost");
}

test("what is added on two shops' subdomains is paid at once on the marketplace", async ({ page }) => {
  const problems = await watchPage(page);
  await addProductOf(page, "alpha.funroad.localhost", shops.alpha);
  await addProductOf(page, "beta.funroad.localhost", shops.beta);

  await page.goto(at("funroad.localhost", "/cart"));
  await pay(page, "$20.00");
  await expect(page.getByRole("link", { name: /^Download/ })).toHaveCount(2);

  await page.goto(at("alpha.funroad.localhost"));
  await expect(page.getByRole("button", { name: /^Add to cart/ })).toBeVisible();
  expect(problems).toEqual([]);
});

test("a sign-in follows the buyer to a subdomain", async ({ page }) => {
  await page.goto(at("localhost", "/sign-up"));
  await expect(page).toHaveURL(at("funroad.localhost", "/sign-up"));
  const { email } = await signUp(page);

  await page.goto(at("beta.funroad.localhost"));
  expect(await page.evaluate(async () => (await fetch("/api/session")).text())).toContain(email);
});

test("a seller proves a domain in the dashboard", async ({ page }) => {
  await page.goto(at("funroad.localhost", "/sign-in?next=/dashboard/alpha/domain"));
  await signIn(page, shops.seller.email);
  await page.getByLabel("Your domain").fill("Guides.localhost");
  await page.getByRole("button", { name: "Add domain" }).click();
  await page.getByRole("button", { name: "Check the record" }).click();
  await expect(page.getByText("does not have that TXT record yet")).toBeVisible();
  await expectAccessible(page);

  const [name, value] = await page
    .getByRole("region", { name: "TXT record" })
    .locator("code")
    .allTextContents();
  dns.records.set(name!, value!);
  await page.getByRole("button", { name: "Check the record" }).click();
  await expect(page.getByRole("link", { name: at("guides.localhost", "") })).toBeVisible();
});

test("on that domain a buyer stays while browsing, and pays on the marketplace", async ({ page }) => {
  const problems = await watchPage(page);
  await addProductOf(page, "guides.localhost", shops.alpha);
  await page.getByRole("banner").getByRole("link", { name: "Shop alpha" }).click();
  await expect(page).toHaveURL(at("guides.localhost"));

  await page.getByRole("combobox", { name: /^Search/ }).fill("guide");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(at("guides.localhost", "/?q=guide"));
  await expect(page.getByRole("link", { name: "Guide from alpha" })).toBeVisible();

  await page.getByRole("link", { name: "Cart, 1 item" }).click();
  await page.waitForURL(/funroad\.localhost/);
  await pay(page, "$12.00");
  expect(problems).toEqual([]);
});

test("each host gets its own links, also when they ask for a page at the same moment", async () => {
  const hosts = [
    "guides.localhost",
    "alpha.funroad.localhost",
    "guides.localhost",
    "alpha.funroad.localhost",
  ];
  const change = await rawRequest(port, `/api/v1/seller/products/${shops.alpha.productId}`, {
    method: "PATCH",
    headers: { authorization: `Bearer ${shops.alpha.key}`, "content-type": "application/json" },
    body: JSON.stringify({ name: "A page that is not cached" }),
  });
  expect(change.status).toBe(200);

  for (const _round of ["rendered", "cached"]) {
    const pages = await Promise.all(hosts.map((host) => rawRequest(port, "/", { headers: { host } })));
    const linked = pages.map(({ text }) => text.match(/<a [^>]*href="http:\/\/([^:]+):\d+\/products\//)?.[1]);
    expect(linked).toEqual(hosts);
  }
});
