import type { Page } from "@playwright/test";
import { DEMO_PASSWORD } from "@/cli/demo/accounts";
import { openMarketplace } from "@/cli/marketplace";
import { readSettings } from "@/lib/config";
import { createAccount } from "@/modules/auth/server/accounts";
import { newEmail } from "./accounts";
import { sharedServer, test } from "./test";

/** Opens the shared marketplace's data in this process, so that a file's tests can arrange it through the modules. */
export function openSharedData() {
  let marketplace: AsyncDisposable;
  test.beforeAll(async () => {
    marketplace = await openMarketplace(readSettings(sharedServer().environment), "command");
  });
  test.afterAll(() => marketplace[Symbol.asyncDispose]());
}

/** Signs the page's browser in to a new, verified account without going through the forms. */
export async function beSomebody(page: Page) {
  const credentials = { email: newEmail(), password: DEMO_PASSWORD };
  const viewer = await createAccount({ ...credentials, name: "Test buyer", emailVerified: true });
  await page.request.post("/api/account/sign-in", { data: credentials, failOnStatusCode: true });
  return viewer;
}
