import { forEachLimited } from "@/lib/for-each-limited";
import { DEMO_SHOPS } from "./catalogue";
import { hasSandbox, onboardInSandbox } from "./onboard";
import { planSales } from "./plan-sales";
import { type DemoAccounts, seedAccounts } from "./seed-accounts";
import { seedReviews } from "./seed-reviews";
import { seedSales } from "./seed-sales";
import { type SeededProduct, seedAttachments, seedShop } from "./seed-shop";
import { PIXEL_PRESS } from "./shops/pixel-press";

async function seedTrade(accounts: DemoAccounts, products: SeededProduct[]): Promise<void> {
  await forEachLimited([...new Set(products.map(({ shop }) => shop))], 3, onboardInSandbox);
  const plan = planSales(accounts, products);
  await seedSales(plan);
  // The demo's own buyer has written no review, so that a visitor can.
  await forEachLimited(
    plan.filter(({ buyer }) => buyer !== accounts.buyer),
    3,
    seedReviews,
  );
}

/** Every step skips what is already there, so a run that was cut short is finished by the next. */
export async function fillDemo(): Promise<void> {
  const accounts = await seedAccounts();
  const products: SeededProduct[] = [];
  for (const shop of DEMO_SHOPS) {
    const owner = shop === PIXEL_PRESS ? accounts.seller : accounts.studio;
    products.push(...(await seedShop(shop, owner.id)));
  }

  // Pictures are drawn on other threads, so the sales are made meanwhile.
  const steps = [() => forEachLimited(products, 3, seedAttachments)];
  if (hasSandbox()) steps.push(() => seedTrade(accounts, products));
  await forEachLimited(steps, steps.length, (step) => step());
}
