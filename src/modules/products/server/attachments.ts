import { and, count, eq, max } from "drizzle-orm";
import { type Database, db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { AppError, notFoundError } from "@/lib/errors";
import { newId, newToken } from "@/lib/ids";
import { MAX_FILE_BYTES, MAX_FILES, MAX_IMAGES } from "@/lib/limits";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { deletePicture, storePicture } from "@/lib/pictures/store-picture";
import { limitBytes } from "@/lib/storage/limit-bytes";
import { storage } from "@/lib/storage/storage";
import { shopPages } from "@/modules/tenants/server/pages";
import { type ProductFileRow, type ProductImageRow, productFiles, productImages, products } from "../schema";
import type { Shop } from "./save-products";

export const FILE_TOO_LARGE: string = "A file is at most 5 GB.";

/** In a transaction the lock lasts, so that two uploads cannot both take the last place. */
export async function lockOwnProduct(database: Database, shop: Shop, productId: string): Promise<void> {
  const [product] = await database
    .select({ id: products.id })
    .from(products)
    .where(and(eq(products.id, productId), eq(products.tenantId, shop.id)))
    .for("no key update");
  if (!product) throw notFoundError("product");
}

async function nextImagePosition(database: Database, shop: Shop, productId: string): Promise<number> {
  await lockOwnProduct(database, shop, productId);
  const [images] = await database
    .select({ count: count(), last: max(productImages.position) })
    .from(productImages)
    .where(eq(productImages.productId, productId));
  if (images && images.count >= MAX_IMAGES) {
    throw new AppError(422, "limit_exceeded", `A product has at most ${MAX_IMAGES} images.`);
  }
  return (images?.last ?? -1) + 1;
}

async function requireRoomForFile(database: Database, shop: Shop, productId: string): Promise<void> {
  await lockOwnProduct(database, shop, productId);
  if ((await database.$count(productFiles, eq(productFiles.productId, productId))) >= MAX_FILES) {
    throw new AppError(422, "limit_exceeded", `A product has at most ${MAX_FILES} files.`);
  }
}

export async function addProductImage(
  shop: Shop,
  productId: string,
  image: { bytes: Uint8Array; alt?: string; sourceUrl?: string },
): Promise<ProductImageRow> {
  // Checked before the slow part too, so that a refusal is quick.
  await nextImagePosition(db(), shop, productId);
  const picture = await storePicture(image.bytes);
  try {
    return await transaction(async (tx) => {
      const position = await nextImagePosition(tx, shop, productId);
      const row = {
        ...picture,
        id: newId(),
        productId,
        position,
        alt: image.alt ?? "",
        sourceUrl: image.sourceUrl ?? null,
      };
      await tx.insert(productImages).values(row);
      await invalidatePages(tx, shopPages(shop.slug));
      return row;
    });
  } catch (error) {
    await deletePicture(picture.key);
    throw error;
  }
}

/** A streamed body is used up: its chunks cannot be read afterwards. */
export async function addProductFile(
  shop: Shop,
  productId: string,
  file: { name: string; body: Uint8Array | AsyncIterable<Uint8Array> },
): Promise<ProductFileRow> {
  await requireRoomForFile(db(), shop, productId);
  const key = `files/${newToken()}`;
  const body =
    file.body instanceof Uint8Array ? file.body : limitBytes(file.body, MAX_FILE_BYTES, FILE_TOO_LARGE);
  const size = await storage().put(key, body, { freeChunks: true });
  try {
    return await transaction(async (tx) => {
      await requireRoomForFile(tx, shop, productId);
      const row = { id: newId(), productId, key, name: file.name, size, createdAt: new Date() };
      await tx.insert(productFiles).values(row);
      await invalidatePages(tx, shopPages(shop.slug));
      return row;
    });
  } catch (error) {
    await storage().delete(key);
    throw error;
  }
}
