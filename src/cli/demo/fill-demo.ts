import { forEachLimited } from "@/lib/for-each-limited";
import { updateTenant } from "@/modules/tenants/server/tenants";
import { DEMO_SHOPS } from "./catalogue";
import { seedAccounts } from "./seed-accounts";
import { type SeededProduct, seedAttachments, seedShop } from "./seed-shop";
import { PIXEL_PRESS } from "./shops/pixel-press";

/** Every step skips what is already there, so a run that was cut short is finished by the next. */
export async function fillDemo(): Promise<void> {
  const accounts = await seedAccounts();
  const products: SeededProduct[] = [];
  for (const shop of DEMO_SHOPS) {
    const owner = shop === PIXEL_PRESS ? accounts.seller : accounts.studio;
    products.push(...(await seedShop(shop, owner.id)));
  }
  for (const shop of new Set(products.map((product) => product.shop))) {
    await updateTenant(shop.id, { payoutsReady: true });
  }
  await forEachLimited(products, 4, seedAttachments);
}
