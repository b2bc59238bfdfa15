import { DEMO_PASSWORD } from "@/cli/demo/accounts";
import { openMarketplace } from "@/cli/marketplace";
import { readSettings } from "@/lib/config";
import { createAccount } from "@/modules/auth/server/accounts";
import { addProductFile } from "@/modules/products/server/attachments";
import { createApiKey } from "@/modules/tenants/server/api-keys";
import { makeProduct } from "./catalogue";
import { makePayableShop } from "./payments";

async function makeShopWithProduct(ownerId: string, slug: string, price: number) {
  const shop = await makePayableShop({ ownerId, slug, name: `Shop ${slug}` });
  const { id } = await makeProduct(shop, { name: `Guide from ${slug}`, price });
  const file = `The file that ${slug} sells.`;
  await addProductFile(shop, id, { name: "guide.txt", body: Buffer.from(file) });
  return { slug, productId: id, file, key: await createApiKey(shop.id, "Tests") };
}

/** The least that a marketplace needs to sell: a seller, and two shops with a product each. */
export async function makeTwoShops() {
  const seller = { name: "Test seller", email: "owner@example.com", password: DEMO_PASSWORD };
  const { id } = await createAccount({ ...seller, emailVerified: true });
  const alpha = await makeShopWithProduct(id, "alpha", 1200);
  return { seller, alpha, beta: await makeShopWithProduct(id, "beta", 800) };
}

export type TwoShops = Awaited<ReturnType<typeof makeTwoShops>>;

/** Fills another server's database, in a process of its own. That server then skips the demo, which is slower. */
export async function makeTwoShopsIn(environment: Record<string, string>): Promise<TwoShops> {
  const env = { PATH: process.env.PATH, ...environment };
  const child = Bun.spawn([process.execPath, "--no-env-file", import.meta.filename], { env });
  return new Response(child.stdout).json();
}

if (import.meta.main) {
  await using _marketplace = await openMarketplace(readSettings(), "command");
  console.log(JSON.stringify(await makeTwoShops()));
}
