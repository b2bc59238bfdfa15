import { expect, type Page } from "@playwright/test";
import { freePort } from "@/cli/free-port";
import { formatMoney } from "@/lib/money";
import { expectAccessible } from "./support/checks";
import { demoProduct, embedScript, serveSite } from "./support/other-site";
import { sharedServer, test } from "./support/test";

const button = (productId: string) => `<funroad-button product="${productId}"></funroad-button>`;
const CART = "<funroad-cart></funroad-cart>";

/** What the host page would see go wrong: exceptions, and the events that stand in for them. */
async function watchHost(page: Page) {
  const uncaught: string[] = [];
  page.on("pageerror", (error) => uncaught.push(error.message));
  await page.addInitScript(() => {
    globalThis.codes = [];
    addEventListener("funroad:error", (event) => globalThis.codes.push(event.detail.code));
  });
  return { uncaught, codes: () => page.evaluate(() => [...new Set(globalThis.codes)]) };
}

test("the drawer changes quantities, undoes a removal, keeps focus and follows another tab", async ({
  page,
  context,
}) => {
  const shirt = await demoProduct("gear-garage", (product) => product.variants.length > 1);
  const download = await demoProduct("pixel-press");
  const strict = { "content-security-policy": "style-src 'none'" };
  using site = serveSite(embedScript() + CART + button(shirt.id) + button(download.id), strict);
  await page.goto(site.url.href);
  await page.getByRole("combobox").selectOption({ index: 1 });
  await page.getByRole("button", { name: "Add to cart" }).first().click();

  const other = await context.newPage();
  await other.goto(site.url.href);
  await other.getByRole("button", { name: "Add to cart" }).last().click();
  await other.close();
  await page.getByRole("button", { name: "All carts, 2 items" }).click();

  const drawer = page.getByRole("dialog");
  const increase = drawer.getByRole("button", { name: /^Increase/ });
  await increase.click();
  await expect(drawer.getByRole("listitem").first()).toContainText(formatMoney(2 * shirt.variants[1].price));
  await expect(increase).toBeFocused();
  await expectAccessible(page);

  const quantity = drawer.getByRole("textbox", { name: /^Quantity/ });
  await quantity.fill("0");
  await quantity.press("Enter");
  await expect(drawer.getByRole("button", { name: `Remove ${download.name}` })).toBeFocused();
  await expect(drawer.getByRole("button", { name: `Pay ${formatMoney(download.price)}` })).toBeEnabled();
  await drawer.getByRole("button", { name: "Undo" }).click();
  await expect(quantity).toHaveValue("2");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "All carts, 3 items" })).toBeFocused();
});

test("loaded twice, it makes one cart, takes the host's variables and leaves its styles alone", async ({
  page,
}) => {
  const host = await watchHost(page);
  const product = await demoProduct("pixel-press");
  const style = "<style>:root { --funroad-accent: rgb(1, 2, 3) } button { background: red }</style>";
  using site = serveSite(style + embedScript() + embedScript("defer") + CART + button(product.id));
  await page.goto(site.url.href);

  const add = page.getByRole("button", { name: "Add to cart" });
  await expect(add).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await add.click();
  await expect(page.getByRole("button", { name: "All carts, 1 item" })).toHaveCount(1);
  expect(await page.evaluate(() => Funroad.cart.getCartByTenant("pixel-press"))).toEqual([product.id]);
  expect(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length)).toBe(1);
  expect(host.uncaught).toEqual([]);
});

test("an unknown product and a wrong address give a typed event and a sensible element", async ({ page }) => {
  const host = await watchHost(page);
  using unknown = serveSite(embedScript() + button("none"));
  await page.goto(unknown.url.href);
  await expect(page.getByRole("button", { name: "Not available" })).toBeDisabled();
  expect(await host.codes()).toEqual(["not_found"]);

  using wrong = serveSite(embedScript(`data-url="http://127.0.0.1:${freePort()}"`) + button("any"));
  await page.goto(wrong.url.href);
  await expect(page.getByRole("button", { name: /^Shop unavailable/ })).toBeVisible();
  expect([await host.codes(), host.uncaught]).toEqual([["unreachable"], []]);
});

test("while the marketplace is down the cart is kept, and it goes on afterwards", async ({ page }) => {
  const host = await watchHost(page);
  const product = await demoProduct("pixel-press");
  using site = serveSite(embedScript() + CART + button(product.id));
  await page.goto(site.url.href);
  await page.getByRole("button", { name: "Add to cart" }).click();

  await page.route(`${sharedServer().url}/api/**`, (route) => route.abort());
  await page.reload();
  await page.getByRole("button", { name: "All carts, 1 item" }).click();
  await expect(page.getByRole("alert")).toContainText("cannot be reached");
  await expect(page.getByRole("button", { name: /^Pay/ })).toBeDisabled();

  await page.unrouteAll();
  await page.getByRole("dialog").getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("button", { name: `Pay ${formatMoney(product.price)}` })).toBeEnabled();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: /^Shop unavailable/ }).click();
  await expect(page.getByRole("button", { name: "Remove from cart" })).toBeVisible();
  expect([await host.codes(), host.uncaught]).toEqual([["unreachable"], []]);
});

test("a language as a site builder writes it is understood, and a wrong one does no harm", async ({
  page,
}) => {
  const host = await watchHost(page);
  const shirt = await demoProduct("gear-garage", (product) => product.variants.length > 1);
  for (const [written, locale] of [
    ["de_DE", "de-DE"],
    ["", "en-US"],
    ["no language", "en-US"],
  ]) {
    using site = serveSite(embedScript(`data-locale="${written}"`) + button(shirt.id));
    await page.goto(site.url.href);
    const price = formatMoney(shirt.variants[0].price, { currency: "USD", locale });
    await expect(page.getByRole("option").first()).toContainText(price);
  }
  expect(host.uncaught).toEqual([]);
});

test("past a limit, the button and the drawer name it and the cart stays as it was", async ({ page }) => {
  const host = await watchHost(page);
  const shirt = await demoProduct("gear-garage", (product) => product.variants.length > 1);
  const tooMany = `<funroad-button product="${shirt.id}" quantity="1000"></funroad-button>`;
  using site = serveSite(embedScript() + CART + tooMany + button(shirt.id));
  await page.goto(site.url.href);
  const add = page.getByRole("button", { name: "Add to cart" });
  await add.first().click();
  await expect(page.getByRole("alert")).toHaveText("A cart holds at most 999 of one item.");
  await add.last().click();
  await expect(page.getByRole("alert")).toHaveCount(0);

  await page.getByRole("button", { name: "All carts, 1 item" }).click();
  const quantity = page.getByRole("textbox", { name: /^Quantity/ });
  await quantity.fill("1000");
  await quantity.press("Enter");
  await expect(page.getByRole("alert")).toHaveText("A cart holds at most 999 of one item.");
  await expect(quantity).toHaveValue("1");
  expect([await host.codes(), host.uncaught]).toEqual([["quantity_limit"], []]);
});
