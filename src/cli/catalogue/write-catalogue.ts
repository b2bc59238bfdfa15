import { transaction } from "@/lib/db/transaction";
import { forEachLimited } from "@/lib/for-each-limited";
import { type Catalogue, countOf } from "@/modules/imports/catalogue";
import { importCatalogue } from "@/modules/imports/server/import-catalogue";
import { importPictures, type WantedPictures } from "@/modules/imports/server/pictures/import-pictures";
import type { PlannedProduct } from "@/modules/imports/server/plan-import";
import type { Shop } from "@/modules/products/server/save-products";
import { requireTenant } from "@/modules/tenants/server/tenants";
import { withMarketplace } from "../marketplace";
import { report } from "../output";
import { countProgress } from "../progress";

async function downloadPictures(shop: Shop, pictures: WantedPictures[]): Promise<void> {
  const onAdded = countProgress((count) => `Downloaded ${count} pictures…`);
  let total = 0;
  await forEachLimited(pictures, 4, async (wanted) => {
    const { added, failures } = await importPictures(shop, wanted);
    for (const { url, reason } of failures) {
      report(`No picture from ${JSON.stringify(url)} for ${JSON.stringify(wanted.name)}. ${reason}`);
    }
    total += added;
    onAdded(total);
  });
  report(`Downloaded ${countOf(total, "picture")}.`);
}

export function writeCatalogue(
  slug: string,
  catalogue: Catalogue,
  withPictures: boolean,
): Promise<PlannedProduct[]> {
  return withMarketplace(async () => {
    const shop = await requireTenant(slug);
    const onSaved = countProgress(
      (count) => `Saved ${count} of ${countOf(catalogue.products.length, "product")}…`,
    );
    const { plan, pictures } = await transaction((tx) => importCatalogue(tx, shop, catalogue, onSaved));
    if (withPictures) await downloadPictures(shop, pictures);
    else if (pictures.length > 0) report("The file names pictures. Add --images to download them.");
    return plan;
  });
}
