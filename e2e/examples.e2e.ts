import { expect, type Page } from "@playwright/test";
import { DEMO_EMAILS } from "@/cli/demo/accounts";
import { formatMoney } from "@/lib/money";
import { serveExample } from "../examples/serve";
import { signIn } from "./support/accounts";
import { expectAccessible, watchPage } from "./support/checks";
import { demoProduct, payByCard } from "./support/other-site";
import { sharedServer, test } from "./support/test";

const badge = (page: Page, items: string) => page.getByRole("button", { name: `All carts, ${items}` });

async function addFromTwoShops(page: Page) {
  for (const place of [0, 1])
    await page.getByRole("article").nth(place).getByRole("button", { name: "Add to cart" }).click();
  await expect(page.getByRole("button", { name: "Remove from cart" })).toHaveCount(2);
}

async function payForBoth(page: Page) {
  const products = [await demoProduct("pixel-press"), await demoProduct("night-owl-audio")];
  expect(await payByCard(page)).toBe(`Pay ${formatMoney(products[0].price + products[1].price)}`);
  for (const { name } of products) await expect(page.getByRole("main")).toContainText(name);
}

test("a plain HTML page sells from two shops in one payment, and its buyer is led back", async ({
  page,
  browser,
}) => {
  using site = await serveExample("html", sharedServer().url);
  const dashboard = await (await browser.newContext()).newPage();
  await signIn(dashboard, DEMO_EMAILS.seller);
  await dashboard.goto("/dashboard/pixel-press/embed");
  await expect(
    dashboard.getByText(`<funroad-button product="${(await demoProduct("pixel-press")).id}">`),
  ).toBeVisible();
  await dashboard.getByLabel("Your sites").fill(site.url.href);
  await dashboard.getByRole("button", { name: "Save sites" }).click();
  await expect(dashboard.getByLabel("Your sites")).toHaveValue(site.url.origin);
  await expectAccessible(dashboard);

  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  await devTools.send("Network.setCookieControls", { enableThirdPartyCookieRestriction: true });
  const problems = await watchPage(page, { ignore: /^Layout shift/ });
  await page.goto(site.url.href);
  await addFromTwoShops(page);
  await page.reload();
  await badge(page, "2 items").click();
  expect(await page.context().cookies()).toEqual([]);
  await payForBoth(page);

  await page.getByRole("link", { name: `Back to ${site.url.host}` }).click();
  await expect(badge(page, "0 items")).toBeVisible();
  await expect(page.getByRole("button", { name: "Add to cart" })).toHaveCount(3);
  expect(problems).toEqual([]);
});

test("a React site sells from two shops in one payment, through the marketplace's checkout page", async ({
  page,
}) => {
  using site = await serveExample("react", sharedServer().url);
  await page.goto(site.url.href);
  await addFromTwoShops(page);
  await page.getByRole("button", { name: /^Check out 2 for/ }).click();
  await expect(page.getByLabel("Email")).toBeVisible();
  await expectAccessible(page);
  await payForBoth(page);

  await page.goto(site.url.href);
  await expect(page.getByText("Your cart is empty.")).toBeVisible();
});

test("a federation host shares one React and one store with the remote, and sells from two shops", async ({
  page,
}) => {
  using site = await serveExample("federation-host", sharedServer().url);
  await page.goto(site.url.href);
  await addFromTwoShops(page);
  const shared = await page.evaluate(() => {
    const scope = globalThis.__FEDERATION__.__SHARE__.example_host.default;
    const inUse = (name) =>
      Object.values(scope[name])
        .filter((copy) => copy.lib)
        .map((copy) => copy.from);
    return [inUse("react"), inUse("funroad-cart/store")];
  });
  expect(shared).toEqual([["example_host"], ["funroad"]]);

  await badge(page, "2 items").click();
  await page.keyboard.press("Escape");
  await expect(badge(page, "2 items")).toBeFocused();
  await badge(page, "2 items").click();
  await payForBoth(page);
  await page.goto(site.url.href);
  await expect(badge(page, "0 items")).toBeVisible();
});

test("the federated badge's drawer takes the keyboard with the click, so an Escape right after is not lost", async ({
  page,
}) => {
  using site = await serveExample("federation-host", sharedServer().url);
  await page.goto(site.url.href);
  const keptFocus = await badge(page, "0 items").evaluate((button: HTMLElement) => {
    button.focus();
    button.click();
    return button.matches(":focus");
  });
  expect(keptFocus).toBe(false);
  await page.keyboard.press("Escape");
  await expect(badge(page, "0 items")).toBeFocused();
});

test("a federation host opens the drawer from a button of its own, and hears when it closes", async ({
  page,
}) => {
  using site = await serveExample("federation-host", sharedServer().url);
  await page.goto(site.url.href);
  const opener = page.getByRole("button", { name: "Review your carts" });
  for (const _ of ["first", "again"]) {
    await opener.click();
    await expect(page.getByRole("dialog")).toContainText("Your carts are empty.");
    await page.keyboard.press("Escape");
    await expect(opener).toHaveAttribute("aria-expanded", "false");
    await expect(opener).toBeFocused();
  }
});

test("a federation host keeps working when it asks for another contract, or the remote is down", async ({
  page,
}) => {
  using site = await serveExample("federation-host", sharedServer().url);
  const uncaught: Error[] = [];
  page.on("pageerror", (error) => uncaught.push(error));

  const warning = page.waitForEvent("console", (message) => message.text().includes("federation contract"));
  await page.goto(`${site.url}?contract=2`);
  expect((await warning).text()).toMatch(/asks for version 2 .* offers version 1/);
  await expect(page.getByText("The cart is away for now.")).toBeVisible();

  await page.route("**/kit/remoteEntry.js*", (route) => route.abort());
  await page.goto(site.url.href);
  await expect(page.getByText("The cart is away for now.")).toBeVisible();
  await expect(page.getByRole("article")).toHaveCount(2);
  expect(uncaught).toEqual([]);
});

test("the API's reference page lists its routes", async ({ page }) => {
  const problems = await watchPage(page);
  await page.goto("/api/v1/docs");
  await page.getByRole("link", { name: "Start a checkout" }).click();
  await expect(page.locator(":target")).toContainText("lines[].productId");
  expect(problems).toEqual([]);
  await expectAccessible(page);
});
