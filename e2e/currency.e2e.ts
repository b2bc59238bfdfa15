import { expect } from "@playwright/test";
import { DEMO_EMAILS, DEMO_PASSWORD } from "@/cli/demo/accounts";
import { CARDS, SANDBOX_KEY } from "@/sandbox/cards";
import { runFunroad, startFunroad } from "@/testing/server";
import { watchPage } from "./support/checks";
import { test } from "./support/test";

test("asks Stripe for 1200 and says ¥1,200 on every page when the currency is JPY", async ({ page }) => {
  const server = await startFunroad({ FUNROAD_CURRENCY: "JPY" });
  const { url, environment } = server;

  async function expectYen(path?: string) {
    if (path) await page.goto(url + path);
    await expect(page.getByText("¥1,200").filter({ visible: true }).first()).toBeVisible();
    expect(await page.locator("body").innerText()).not.toMatch(/\$\d|¥[\d,]+\.\d/);
  }
  async function signIn(email: string) {
    await page.context().clearCookies();
    const data = { email, password: DEMO_PASSWORD };
    await expect(await page.request.post(`${url}/api/account/sign-in`, { data })).toBeOK();
  }

  try {
    const key = (await runFunroad(["key", "--shop", "pixel-press"], environment)).stdout.trim();
    const created = await page.request.post(`${url}/api/v1/seller/products`, {
      headers: { authorization: `Bearer ${key}` },
      data: { name: "Origami patterns", kind: "digital", published: true, variants: [{ price: 1200 }] },
    });
    const { id } = await created.json();

    for (const path of ["/search?q=origami", "/tenants/pixel-press", `/tenants/pixel-press/products/${id}`]) {
      await expectYen(path);
    }
    await page.getByRole("button", { name: "Add to cart", exact: true }).click();
    await page.getByRole("link", { name: "Cart, 1 item" }).click();
    await expect(page.getByRole("button", { name: "Pay ¥1,200" })).toBeVisible();
    await expectYen("/cart");
    await page.getByLabel("Email").fill("yen@example.com");
    await page.getByRole("button", { name: "Pay ¥1,200" }).click();

    await page.getByLabel("Card number").fill(CARDS.success);
    const stripe = new URL(page.url()).origin;
    await page.getByRole("button", { name: "Pay ¥1,200" }).click();
    await expect(page.getByRole("heading", { name: /^Thank you/ })).toBeVisible();
    await expectYen();

    const headers = { authorization: `Bearer ${SANDBOX_KEY}` };
    const charges = await (await page.request.get(`${stripe}/v1/charges?limit=1`, { headers })).json();
    expect(charges.data).toMatchObject([{ amount: 1200, currency: "jpy" }]);

    await signIn(DEMO_EMAILS.seller);
    await expectYen("/dashboard/pixel-press/sales?q=yen");
    await expectYen("/dashboard/pixel-press/products");
    await signIn(DEMO_EMAILS.admin);
    await expectYen("/admin/orders?q=yen@example.com");
    expect((await runFunroad(["audit"], environment)).code).toBe(0);
  } finally {
    await server.stop();
  }
});

test("a cart's amounts stay as the server wrote them in a locale that the browser lacks", async ({
  page,
}) => {
  const server = await startFunroad({ FUNROAD_CURRENCY: "EUR", FUNROAD_LOCALE: "ka-GE" });
  try {
    const problems = await watchPage(page);
    await page.goto(`${server.url}/tenants/pixel-press`);
    const saved = page.waitForResponse("**/api/cart");
    await page.getByRole("button", { name: "Add to cart" }).first().click();
    await saved;

    await page.goto(`${server.url}/cart`);
    await expect(page.getByRole("button", { name: /^Pay / })).toBeEnabled();
    await expect(page.getByRole("button", { name: /^Pay / })).toHaveText(/^Pay \d+,\d\d\s€$/);
    expect(problems).toEqual([]);
  } finally {
    await server.stop();
  }
});
