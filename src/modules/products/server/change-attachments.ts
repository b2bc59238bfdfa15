import { and, asc, eq } from "drizzle-orm";
import { type Transaction, transaction } from "@/lib/db/transaction";
import { notFoundError } from "@/lib/errors";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { discardPictures } from "@/lib/pictures/store-picture";
import { shopPages } from "@/modules/tenants/server/pages";
import { productImages } from "../schema";
import { lockOwnProduct } from "./attachments";
import type { Shop } from "./save-products";

/** Runs `change` while one of the shop's own products is locked, and drops the pages that show it. */
export function changeAttachments<T>(
  shop: Shop,
  productId: string,
  change: (tx: Transaction) => Promise<T>,
): Promise<T> {
  return transaction(async (tx) => {
    await lockOwnProduct(tx, shop, productId);
    await invalidatePages(tx, shopPages(shop.slug));
    return change(tx);
  });
}

export function removeProductImage(shop: Shop, productId: string, imageId: string): Promise<void> {
  return changeAttachments(shop, productId, async (tx) => {
    const [removed] = await tx
      .delete(productImages)
      .where(and(eq(productImages.id, imageId), eq(productImages.productId, productId)))
      .returning();
    if (removed) await discardPictures(tx, [removed.key]);
  });
}

export async function describeProductImage(
  shop: Shop,
  productId: string,
  imageId: string,
  alt: string,
): Promise<void> {
  const [image] = await changeAttachments(shop, productId, (tx) =>
    tx
      .update(productImages)
      .set({ alt })
      .where(and(eq(productImages.id, imageId), eq(productImages.productId, productId)))
      .returning(),
  );
  if (!image) throw notFoundError("picture");
}

/** Puts the named pictures first, in that order. One that was added meanwhile follows them. */
export function orderProductImages(shop: Shop, productId: string, imageIds: string[]): Promise<void> {
  return changeAttachments(shop, productId, async (tx) => {
    const images = await tx
      .select({ id: productImages.id })
      .from(productImages)
      .where(eq(productImages.productId, productId))
      .orderBy(asc(productImages.position));
    const stored = images.map((image) => image.id);
    const order = new Set([...imageIds.filter((id) => stored.includes(id)), ...stored]);

    for (const [position, id] of [...order].entries()) {
      await tx.update(productImages).set({ position }).where(eq(productImages.id, id));
    }
  });
}
