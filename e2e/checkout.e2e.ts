import { expect, type Page } from "@playwright/test";
import { transaction } from "@/lib/db/transaction";
import { createDiscountCode } from "@/modules/discounts/server/codes";
import { saveProduct } from "@/modules/products/server/save-products";
import { updateTenant } from "@/modules/tenants/server/tenants";
import { payAt, sandbox } from "@/testing/payments";
import {
  addToCart,
  cartBadge,
  cartLink,
  expectOnServer,
  goToPayment,
  openShop,
  payButton,
  payWithCard,
  startWithStored,
  thanks,
  versionZero,
} from "./support/cart";
import { expectAccessible, watchPage } from "./support/checks";
import { openSharedData } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

const MUG = { name: "Mug", kind: "physical", price: 1200, stock: 5 } as const;
const ZINE = { name: "Zine", price: 500 };

type Shop = { slug: string; products: { id: string }[] };

function startWithEverythingAt(page: Page, ...shops: Shop[]) {
  const carts = shops.map(({ slug, products }) => [slug, products.map(({ id }) => id)]);
  return startWithStored(page, versionZero(Object.fromEntries(carts)));
}

function change(shop: Parameters<typeof saveProduct>[1], changes: Parameters<typeof saveProduct>[2]) {
  return transaction((tx) => saveProduct(tx, shop, changes));
}

function quantityOf(page: Page, name: string) {
  return page.getByRole("textbox", { name: `Quantity of ${name}` });
}

async function typeQuantity(page: Page, name: string, text: string) {
  await quantityOf(page, name).fill(text);
  await quantityOf(page, name).press("Enter");
}

test("the drawer groups by shop, holds the focus, and undoes a removal", async ({ page }) => {
  const problems = await watchPage(page);
  const pottery = await openShop([MUG, ZINE], { name: "Pottery", shippingRate: 300 });
  await startWithEverythingAt(
    page,
    pottery,
    await openShop([{ name: "Font", price: 2000 }], { name: "Type" }),
  );
  await page.goto("/");
  await cartBadge(page, 3).click();

  const drawer = page.getByRole("dialog", { name: "Your cart" });
  await expect(drawer.getByRole("region", { name: "Pottery" })).toContainText("Subtotal$17.00");
  await drawer.getByRole("button", { name: "Increase quantity of Mug" }).click();
  await expect(drawer).toContainText("Total$52.00");
  await expect(page.locator("[aria-live]", { hasText: "4 items in your carts" })).toBeAttached();
  expect(problems).toEqual([]);
  await expectAccessible(page);

  await drawer.getByRole("button", { name: "Remove Mug" }).press("Enter");
  await expect(drawer.getByRole("button", { name: "Remove Zine" })).toBeFocused();
  await drawer.getByRole("button", { name: "Undo" }).press("Enter");
  await expect(quantityOf(page, "Mug")).toHaveValue("2");

  await drawer.getByRole("link", { name: "Check out all" }).press("Tab");
  await expect(drawer.getByRole("button", { name: "Close" })).toBeFocused();
  await drawer.getByRole("button", { name: "Clear all" }).click();
  await expect(drawer).toContainText("Your cart is empty");
  await page.keyboard.press("Escape");
  await expect(cartBadge(page, 0)).toBeFocused();
});

test("quantities are typed or stepped, bad ones change nothing, and the server can refuse", async ({
  page,
}) => {
  const shop = await openShop([MUG, { ...MUG, name: "Pin", price: 100, stock: null }]);
  await startWithEverythingAt(page, shop);
  await page.goto("/cart");
  await expectOnServer(page, shop.products);

  const actionAnswers: string[] = [];
  await page.route(
    (url) => url.pathname === "/cart",
    async (route) => {
      const response = await route.fetch();
      if ("next-action" in route.request().headers()) actionAnswers.push(await response.text());
      await route.fulfill({ response });
    },
    { times: 1 },
  );
  await typeQuantity(page, "Mug", "2");
  await expect.poll(() => actionAnswers[0]).toContain('"quantity":2');

  for (const [text, message] of [
    ["1.5", "whole number"],
    ["NaN", "whole number"],
    ["1000000000", "at most 999"],
  ]) {
    await typeQuantity(page, "Pin", text!);
    await expect(page.getByText(message!)).toBeVisible();
    await expect(quantityOf(page, "Pin")).toHaveValue("1");
  }
  await expect(payButton(page, "$25.00")).toBeEnabled();

  await change(shop, { id: shop.products[0]!.id, variants: [{ price: 1200, stock: 2 }] });
  await page.getByRole("button", { name: "Increase quantity of Mug" }).click();
  await expect(page.getByText("Only 2 of “Mug” left, so the quantity is back at 2.")).toBeVisible();
  await expect(quantityOf(page, "Mug")).toHaveValue("2");

  await typeQuantity(page, "Pin", "0");
  await expect(payButton(page, "$24.00")).toBeEnabled();
  await expectOnServer(page, [shop.products[0]!]);
});

test("/cart changes quantities without JavaScript", async ({ page, browser }) => {
  const shop = await openShop([MUG, ZINE]);
  await page.goto(shop.path);
  await addToCart(page, MUG, ZINE);
  await expectOnServer(page, shop.products);

  const storageState = await page.context().storageState();
  await using context = await browser.newContext({ javaScriptEnabled: false, storageState });
  const plain = await context.newPage();
  await plain.goto("/cart");
  await plain.getByRole("button", { name: "Increase quantity of Mug" }).click();
  await expect(payButton(plain, "$29.00")).toBeVisible();
  await typeQuantity(plain, "Mug", "4");
  await expect(payButton(plain, "$53.00")).toBeVisible();
  await plain.getByRole("button", { name: "Remove Zine" }).click();
  await expect(payButton(plain, "$48.00")).toBeVisible();
});

test("lines that cannot be bought are marked, and the rest is paid at the total shown", async ({ page }) => {
  const shop = await openShop([ZINE, { ...MUG, stock: 0 }, { name: "Draft" }]);
  const [closed, other] = [
    await openShop([{ name: "Relic" }]),
    await openShop([{ name: "Font", price: 2000 }]),
  ];
  await change(shop, { id: shop.products[2]!.id, status: "draft" });
  await updateTenant(closed.id, { suspendedAt: new Date() });
  await createDiscountCode(other.id, { code: "HALF", percentOff: 50 });
  await startWithEverythingAt(page, { ...shop, products: [...shop.products, { id: "gone" }] }, closed, other);
  await page.goto("/cart");

  for (const reason of ["sold out", "not on sale", "not taking orders", "no longer sold"]) {
    await expect(page.getByRole("listitem").filter({ hasText: reason })).toContainText(
      "left out of the total",
    );
  }
  await page.getByLabel("Discount code").fill("nope");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByLabel("Discount code")).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page);
  await page.getByLabel("Discount code").fill(" half ");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(payButton(page, "$15.00")).toBeEnabled();

  await change(shop, { id: shop.products[0]!.id, variants: [{ price: 700 }] });
  await page.getByLabel("Email").fill("guest@example.com");
  await payButton(page, "$15.00").click();
  await expect(page.getByText("The total has changed to $17.00")).toBeVisible();
  await goToPayment(page, "$17.00");
  await payWithCard(page);
  await expect(thanks(page)).toBeVisible();
  await expect(cartBadge(page, 4)).toBeVisible();
});

test("going back never blocks the last unit, and a buyer need not return for the cart to follow", async ({
  page,
}) => {
  const problems = await watchPage(page);
  const shop = await openShop([{ ...MUG, stock: 1 }, ZINE], { shippingRate: 300 });
  await page.goto(shop.path);
  await addToCart(page, MUG);
  await expectOnServer(page, [shop.products[0]!]);
  await page.goto(`${shop.path}/checkout`);
  await goToPayment(page, "$15.00");
  await page.goBack();
  await expect(page.getByLabel("Email")).toHaveValue("guest@example.com");
  await goToPayment(page, "$15.00");

  const paymentPage = page.url();
  await page.goto(shop.path);
  await addToCart(page, ZINE);
  await payAt(paymentPage);
  await expectOnServer(page, [shop.products[1]!]);
  await page.reload();
  await expect(cartLink(page, 1)).toBeVisible();
  expect(problems).toEqual([]);
});

test("a unit that Buy now still holds can be given back from the cart, and the email is kept", async ({
  page,
}) => {
  const shop = await openShop([{ ...MUG, stock: 1 }], { shippingRate: 300 });
  const productPage = `${shop.path}/products/${shop.products[0]!.id}`;
  await page.goto(productPage);
  await page.getByRole("link", { name: "Buy now" }).click();
  await goToPayment(page, "$15.00");

  await page.goto("/cart");
  await expect(page.getByRole("link", { name: "Finish paying" })).toBeVisible();
  await page.getByRole("link", { name: "cancel it" }).click();
  await expect(page.getByLabel("Email")).toHaveValue("guest@example.com");
  await page.goto(productPage);
  await expect(page.getByRole("button", { name: "Add to cart" })).toBeEnabled();
});

test("a total under the minimum, and a payment service that is down, each get a message", async ({
  page,
}) => {
  const shop = await openShop([{ ...MUG, name: "Bead", price: 30 }]);
  await startWithEverythingAt(page, shop);
  await page.goto(`${shop.path}/checkout`);
  await expect(page.getByText("The smallest payment is $0.50")).toBeVisible();
  await expect(payButton(page, "$0.30")).toBeDisabled();

  await typeQuantity(page, "Bead", "2");
  // Faults belong to the server's own sandbox, whose address any payment page gives away.
  const data = { email: "guest@example.com", lines: [{ productId: shop.products[0]!.id, quantity: 2 }] };
  const { url } = await (await page.request.post("/api/v1/checkouts", { data })).json();
  await sandbox(url).failCalls({
    call: "POST /v1/checkout/sessions",
    when: "before",
    matching: `down-${shop.slug}`,
  });
  await page.getByLabel("Email").fill(`down-${shop.slug}@example.com`);
  await payButton(page, "$0.60").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/payment/i);
  await goToPayment(page, "$0.60");
});

test("Buy now takes one free parcel to an address, and leaves the cart alone", async ({ page }) => {
  const problems = await watchPage(page);
  const shop = await openShop([{ ...MUG, price: 0 }, ZINE], { shippingCountries: ["NL", "BE"] });
  await page.goto(shop.path);
  await addToCart(page, ZINE);
  await page.goto(`${shop.path}/products/${shop.products[0]!.id}`);
  await page.getByRole("link", { name: "Buy now" }).click();

  await page.getByLabel("Country").selectOption("Belgium");
  const fields = {
    Email: "guest@example.com",
    "Full name": "Test buyer",
    "Street address": "1 Test Lane",
    City: "Ghent",
  };
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(value);
  expect(problems).toEqual([]);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Get for free" }).click();

  await expect(thanks(page)).toBeVisible();
  await expect(page.getByText("1 Test Lane")).toBeVisible();
  await expect(cartBadge(page, 1)).toBeVisible();
});
