import { pipeline } from "node:stream/promises";
import { exportCatalogue } from "@/modules/imports/server/export-catalogue";
import { requireTenant } from "@/modules/tenants/server/tenants";
import { withMarketplace } from "../marketplace";

export function exportShop(slug: string): Promise<void> {
  return withMarketplace(async () => {
    const shop = await requireTenant(slug);
    await pipeline(exportCatalogue(shop.id), process.stdout, { end: false });
  });
}
