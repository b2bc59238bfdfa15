import { and, eq } from "drizzle-orm";
import { AppError } from "@/lib/errors";
import { discardFiles } from "@/lib/storage/discard";
import { productFiles } from "@/modules/products/schema";
import { changeAttachments } from "@/modules/products/server/change-attachments";
import type { Shop } from "@/modules/products/server/save-products";
import { hasOwners } from "./product-orders";

/** Buyers download a product's current files, so a file can be replaced but the last one cannot be taken from them. */
export function removeProductFile(shop: Shop, productId: string, fileId: string): Promise<void> {
  return changeAttachments(shop, productId, async (tx) => {
    const ofProduct = eq(productFiles.productId, productId);
    const [removed] = await tx
      .delete(productFiles)
      .where(and(ofProduct, eq(productFiles.id, fileId)))
      .returning();
    if (!removed) return;

    if ((await tx.$count(productFiles, ofProduct)) === 0 && (await hasOwners(tx, productId))) {
      throw new AppError(
        409,
        "last_file",
        "People have bought this product, and this is its only file. Upload the new one first.",
      );
    }
    await discardFiles(tx, [removed.key]);
  });
}
