import { expect, type Page } from "@playwright/test";
import { makeDownload } from "@/testing/library";
import { buy } from "@/testing/orders";
import { makePayableShop } from "@/testing/payments";
import { beSomebody, newEmail, signIn, signUp } from "./support/accounts";
import { expectAccessible, watchPage } from "./support/checks";
import { openSharedData } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const button = (page: Page, name: string) =>
  page.getByRole("main").getByRole("button", { name, exact: true });

async function openMailedLink(page: Page, email: string, name: string) {
  const link = page.getByRole("link", { name });
  await expect(async () => {
    await page.goto(`/outbox?to=${email}`);
    expect(await link.count()).toBe(1);
  }).toPass();
  await link.click();
}

test("a guest finds a lost receipt, signs up, verifies, and has the purchase in the library", async ({
  page,
}) => {
  const problems = await watchPage(page);
  const email = newEmail();
  const name = "<img src=x onerror=alert(1)> notes";
  await buy([await makeDownload(await makePayableShop(), { name })], { email });

  await page.goto("/lost-receipt");
  await page.getByLabel("Email").fill(email);
  await button(page, "Send my receipts").click();
  await expect(page.getByText("its receipts are on their way")).toBeVisible();
  await expectAccessible(page);
  await openMailedLink(page, email, "Open your latest receipt");
  await page.getByRole("main").getByRole("link", { name: "Create an account" }).click();
  await expect(heading(page)).toHaveText("Create your account");
  await expectAccessible(page);

  await signUp(page, { email });
  await expect(page.getByText("Your library is empty")).toBeVisible();
  await expectAccessible(page);
  await page.goto(`/outbox?to=${email}`);
  await expect(page.getByText(name)).toBeVisible();
  await expectAccessible(page);

  await openMailedLink(page, email, "Verify my address");
  await expect(heading(page)).toHaveText("Your address is verified");
  await page.getByRole("link", { name: "Open your library" }).click();
  await expect(page.getByRole("heading", { name })).toBeVisible();
  expect(problems).toEqual([]);
});

test("a failed sign-in keeps what was typed, and a good one leads only to a known place", async ({
  page,
  context,
}) => {
  const { email } = await beSomebody(page);
  await context.clearCookies();

  await page.goto("/library/orders");
  await page.getByLabel("Email").fill(email.toUpperCase());
  await page.getByLabel("Password").fill("not my password");
  await page.keyboard.press("Enter");
  await expect(page.getByText("That email and password do not match")).toBeVisible();
  await expect(page.getByLabel("Email")).toHaveValue(email.toUpperCase());
  await expect(page.getByLabel("Password")).toHaveValue("not my password");
  await expectAccessible(page);

  await signIn(page, email);
  await expect(page).toHaveURL("/library/orders");
  const response = await page.request.get("/sign-in?next=//other.test", { maxRedirects: 0 });
  expect(response.headers().location).toBe("/");
});

test("a form that is sent before its script has loaded still signs in", async ({ page, context }) => {
  const { email } = await beSomebody(page);
  await context.clearCookies();
  const scripts = Promise.withResolvers<void>();
  await page.route("**/_next/**/*.js", (route) => scripts.promise.then(() => route.continue()));

  await page.goto("/sign-in?next=/account", { waitUntil: "commit" });
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill("funroad-demo");
  await button(page, "Sign in").click();
  scripts.resolve();
  await expect(page).toHaveURL("/account");
});

test("an address's owner takes it over from whoever signed up with it", async ({
  page,
  browser,
  baseURL,
}) => {
  const squatter = await browser.newPage({ baseURL });
  const { email } = await signUp(squatter);

  await openMailedLink(page, email, "Verify my address");
  await expect(heading(page)).toHaveText("One more step");
  await expectAccessible(page);
  await page.getByRole("link", { name: "take it over" }).click();
  await page.getByLabel("Email").fill(email);
  await button(page, "Send the link").click();
  await expect(page.getByText("the link is on its way")).toBeVisible();

  await openMailedLink(page, email, "Choose a new password");
  await page.getByLabel("New password").fill("short");
  const link = page.url();
  await button(page, "Save and sign in").click();
  await expect(page.getByText("Use at least 8 characters.")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("New password").fill("mine from now on");
  await button(page, "Save and sign in").click();
  await expect(page).toHaveURL("/library");

  await squatter.goto("/library");
  await expect(squatter).toHaveURL(/sign-in/);
  await squatter.close();
  await page.goto(link);
  await expect(heading(page)).toHaveText("This link no longer works");
});

test("a person changes their password, signs out everywhere, exports their data and leaves", async ({
  page,
  context,
}) => {
  const { email } = await beSomebody(page);
  const password = "an entirely new one";
  await page.goto("/account");
  await page.getByLabel("Current password").fill("funroad-demo");
  await page.getByLabel("New password").fill(password);
  await button(page, "Change password").click();
  await expect(page.getByText("Your password is changed.")).toBeVisible();
  await expect(page.getByLabel("New password")).toHaveValue("");
  await expectAccessible(page);

  const otherTab = await context.newPage();
  await otherTab.goto("/library");
  await expect(otherTab.getByRole("banner").getByRole("link", { name: "Library" })).toBeVisible();
  await button(page, "Sign out everywhere").click();
  await expect(page).toHaveURL("/");
  await expect(otherTab).toHaveURL(/sign-in/);

  await page.goto("/account");
  await signIn(page, email, password);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Export my data").click(),
  ]);
  expect((await Bun.file(await download.path()).json()).account.email).toBe(email);

  await page.getByLabel("Your password, to confirm").fill(password);
  await button(page, "Delete my account").click();
  await expect(heading(page)).toHaveText("Your account is deleted");
  expect((await page.request.post("/api/account/sign-in", { data: { email, password } })).status()).toBe(403);
});
