import { withMarketplace } from "@/cli/marketplace";
import { readSettings } from "@/lib/config";
import { holdsDemoData } from "@/lib/demo/holds-demo-data";
import { countOf } from "@/modules/imports/catalogue";
import { seedGenerated } from "./seed-generated";

const PRODUCTS_PER_SHOP: number = 100;

export async function runSeed(
  products: number,
  shops: number = Math.ceil(products / PRODUCTS_PER_SHOP),
): Promise<void> {
  if (readSettings().mode !== "demo") throw new Error("Generated products are for demo mode only.");
  if (shops > products) throw new Error("Ask for no more shops than products.");
  await withMarketplace(async () => {
    if (!(await holdsDemoData()))
      throw new Error("This database holds real data. Set FUNROAD_DATA to a new folder.");
    await seedGenerated(products, shops);
  });
  console.log(`Added ${countOf(products, "product")} in ${countOf(shops, "shop")}.`);
}
