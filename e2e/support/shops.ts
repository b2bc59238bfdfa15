import { openMarketplace } from "@/cli/marketplace";
import { readSettings } from "@/lib/config";
import { makeProduct } from "@/testing/catalogue";
import { makePayableShop } from "@/testing/payments";
import { test as base, sharedServer } from "./test";

type Draft = Parameters<typeof makeProduct>[1];

async function openShop(drafts: Draft[], values: Parameters<typeof makePayableShop>[0] = {}) {
  const shop = await makePayableShop(values);
  const products = [];
  for (const draft of drafts) products.push(await makeProduct(shop, draft));
  return { ...shop, products, path: `/tenants/${shop.slug}` };
}

/** With `openShop`, a test gets shops of its own on the shared server, and may call the modules' functions. */
export const test = base.extend<{ openShop: typeof openShop }>({
  openShop: async ({ baseURL: _ }, use) => {
    const settings = readSettings({ ...sharedServer().environment, FUNROAD_LOG_LEVEL: "error" });
    await using _marketplace = await openMarketplace(settings, "command");
    await use(openShop);
  },
});
