import type { Page } from "@playwright/test";
import { openMarketplace } from "@/cli/marketplace";
import { readSettings } from "@/lib/config";
import { startCheckout } from "@/modules/checkout/server/start-checkout";
import { settleOrder } from "@/modules/orders/server/settle-order";
import { signedInHeaders } from "@/testing/accounts";
import { makeUser } from "@/testing/catalogue";
import { payAt } from "@/testing/payments";
import { sharedServer, test } from "./test";

/** Lets a file's tests call the modules, and the makers of `src/testing`, on the shared server's data. */
export function openSharedData() {
  let marketplace: AsyncDisposable;
  test.beforeAll(async () => {
    marketplace = await openMarketplace(readSettings(sharedServer().environment), "command");
  });
  test.afterAll(() => marketplace[Symbol.asyncDispose]());
}

export function pathOf(product: { shop: string; id: string }) {
  return `/tenants/${product.shop}/products/${product.id}`;
}

/** A new account that has paid for one of each of these products. */
export async function makeBuyer(name: string, products: { id: string; variants: { id: string }[] }[]) {
  const viewer = await makeUser({ name });
  const lines = products.map(({ id, variants }) => ({
    productId: id,
    variantId: variants[0]!.id,
    quantity: 1,
  }));
  const { orderId, url } = await startCheckout({ email: viewer.email, viewer, lines });
  await payAt(url);
  await settleOrder(orderId);
  return viewer;
}

export async function actAs(page: Page, user: { id: string }) {
  const [name, value] = (await signedInHeaders(user)).cookie.split("=");
  await page.context().addCookies([{ name: name!, value: value!, url: sharedServer().url }]);
}
