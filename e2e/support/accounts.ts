import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { DEMO_PASSWORD } from "@/cli/demo/accounts";
import { createAccount } from "@/modules/auth/server/accounts";

export function newEmail() {
  return `${randomUUID().slice(0, 13)}@example.com`;
}

async function submit(page: Page, path: string, fields: Record<string, string>, button: string) {
  // A test that came to the form by itself keeps its `next` and its server.
  if (!page.url().includes(path)) await page.goto(path);
  const form = page.getByRole("main");
  for (const [label, value] of Object.entries(fields))
    await form.getByLabel(label, { exact: true }).fill(value);
  await form.getByRole("button", { name: button, exact: true }).click();
  await page.waitForURL((url) => url.pathname !== path);
}

/** Makes a new, unverified account through the form, and leaves the page signed in. */
export async function signUp(page: Page, { name = "Test buyer", email = newEmail() } = {}) {
  await submit(page, "/sign-up", { Name: name, Email: email, Password: DEMO_PASSWORD }, "Create account");
  return { name, email, password: DEMO_PASSWORD };
}

export function signIn(page: Page, email: string, password = DEMO_PASSWORD) {
  return submit(page, "/sign-in", { Email: email, Password: password }, "Sign in");
}

/** Signs the page's browser in to a new, verified account without going through the forms. Needs `openSharedData`. */
export async function beSomebody(page: Page) {
  const credentials = { email: newEmail(), password: DEMO_PASSWORD };
  const viewer = await createAccount({ ...credentials, name: "Test buyer", emailVerified: true });
  await page.request.post("/api/account/sign-in", { data: credentials, failOnStatusCode: true });
  return viewer;
}
