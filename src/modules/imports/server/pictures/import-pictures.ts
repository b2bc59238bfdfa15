import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { isAppError, messageOf } from "@/lib/errors";
import type { Job } from "@/lib/jobs/job";
import { MAX_IMAGES } from "@/lib/limits";
import type { ImportedImage } from "@/modules/imports/catalogue";
import type { PictureFailure } from "@/modules/imports/schema";
import { productImages } from "@/modules/products/schema";
import { addProductImage } from "@/modules/products/server/attachments";
import type { Shop } from "@/modules/products/server/save-products";
import { DOWNLOAD_RULES, type DownloadRules, downloadPicture } from "./download-picture";
import { noteFailedPictures } from "./failed-pictures";

export type WantedPictures = { productId: string; name: string; images: ImportedImage[] };
export type PictureResults = { added: number; failures: PictureFailure[] };

/** Once each, and without those that an earlier import fetched or that an export of this product names. */
async function missingImages({ productId, images }: WantedPictures): Promise<ImportedImage[]> {
  const stored = await db().select().from(productImages).where(eq(productImages.productId, productId));
  const seen = new Set(stored.map((image) => image.sourceUrl));
  return images.filter(({ url }) => {
    const isMissing = !seen.has(url) && !stored.some(({ key }) => url.includes(key));
    seen.add(url);
    return isMissing;
  });
}

/** Adds one product's pictures in order. A picture that fails costs only itself, and is noted for the seller. */
export async function importPictures(
  shop: Shop,
  wanted: WantedPictures,
  rules: DownloadRules = DOWNLOAD_RULES,
): Promise<PictureResults> {
  const results: PictureResults = { added: 0, failures: [] };
  for (const [position, { url, alt }] of (await missingImages(wanted)).entries()) {
    const fail = (error: unknown): void => void results.failures.push({ url, reason: messageOf(error) });
    if (position >= MAX_IMAGES) {
      fail(`A product has at most ${MAX_IMAGES} images.`);
      continue;
    }
    const bytes = await downloadPicture(url, rules).catch(fail);
    if (!bytes) continue;
    try {
      await addProductImage(shop, wanted.productId, { bytes, alt, sourceUrl: url });
      results.added++;
    } catch (error) {
      if (!isAppError(error)) throw error;
      fail(error);
    }
  }
  await noteFailedPictures(wanted.productId, results.failures);
  return results;
}

export const importPicturesJob: Job<WantedPictures & { shop: Shop }> = {
  name: "import-pictures",
  // Every picture of a product may use up its time.
  options: { expireInSeconds: 900, retryLimit: 5 },
  async run({ shop, ...wanted }): Promise<void> {
    await importPictures(shop, wanted);
  },
};
