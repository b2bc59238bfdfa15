import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { createAccount, lineItem, onboardingLink, sdkAt, sessionParams } from "@/testing/stripe-sdk";
import { expectAccessible, watchPage } from "./support/checks";
import { sharedServer, test } from "./support/test";

function connect() {
  const { url, environment } = sharedServer();
  const port = readFileSync(join(environment.FUNROAD_DATA!, "sandbox-port"), "utf8");
  return { url, stripe: sdkAt(`http://127.0.0.1:${port}`) };
}

test("the payment page takes an address and a card by keyboard", async ({ page }) => {
  const { url, stripe } = connect();
  const name = '<img src=x onerror="alert(1)"> & Co';
  const session = await stripe.checkout.sessions.create(
    sessionParams({
      line_items: [lineItem(400, { name, currency: "jpy", quantity: 3 })],
      shipping_address_collection: { allowed_countries: ["JP", "DE"] },
      success_url: `${url}/api/health`,
      cancel_url: `${url}/cart`,
    }),
  );
  const problems = await watchPage(page);
  await page.goto(session.url!);

  await expect(page.getByText(name)).toBeVisible();
  await expect(page.getByRole("button", { name: "Pay" })).toHaveText("Pay ¥1,200");
  await expect(page.getByRole("link", { name: "Back to the shop" })).toHaveAttribute("href", `${url}/cart`);

  await page.getByLabel("Full name").fill(name);
  await page.getByLabel("Country").selectOption("Germany");
  await page.getByLabel("Card number").fill("4000000000000002");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("declined");
  await expect(page.getByLabel("Card number")).toBeFocused();
  expect(problems).toEqual([]);
  await expectAccessible(page);

  await page.keyboard.type("4242 4242 4242 4242");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(`${url}/api/health`);
  const { collected_information } = await stripe.checkout.sessions.retrieve(session.id);
  expect(collected_information?.shipping_details).toMatchObject({ name, address: { country: "DE" } });
});

test("a delayed payment can be cleared from its page", async ({ page }) => {
  const { url, stripe } = connect();
  const session = await stripe.checkout.sessions.create(sessionParams({ success_url: `${url}/api/health` }));
  await page.goto(session.url!);
  await page.getByRole("button", { name: "4000 0000 0000 8889" }).click();
  await expect(page).toHaveURL(`${url}/api/health`);

  await page.goto(session.url!);
  await page.getByRole("button", { name: "Clear it now" }).click();
  await expect(page).toHaveURL(`${url}/api/health`);
  expect((await stripe.checkout.sessions.retrieve(session.id)).payment_status).toBe("paid");
});

test("leaving the onboarding page does not finish onboarding", async ({ page }) => {
  const { url, stripe } = connect();
  const { id } = await createAccount(stripe);

  async function visitAndPress(button: string) {
    await page.goto(await onboardingLink(stripe, id, `${url}/api/health`));
    await page.getByRole("button", { name: button }).click();
    await expect(page).toHaveURL(/\?returned$/);
    return (await stripe.accounts.retrieve(id)).capabilities?.transfers;
  }

  const problems = await watchPage(page);
  await page.goto(await onboardingLink(stripe, id));
  expect(problems).toEqual([]);
  await expectAccessible(page);

  expect(await visitAndPress("Leave without finishing")).toBe("inactive");
  expect(await visitAndPress("Finish onboarding")).toBe("active");
});
