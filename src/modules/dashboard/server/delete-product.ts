import { eq } from "drizzle-orm";
import { transaction } from "@/lib/db/transaction";
import { AppError } from "@/lib/errors";
import { discardPictures } from "@/lib/pictures/store-picture";
import { discardFiles } from "@/lib/storage/discard";
import { productFiles, productImages, products } from "@/modules/products/schema";
import { type Shop, saveProduct } from "@/modules/products/server/save-products";
import { wasOrdered } from "./product-orders";

export function deleteProduct(shop: Shop, id: string): Promise<void> {
  return transaction(async (tx) => {
    // This locks its variants against checkouts, and takes it out of lists and search.
    await saveProduct(tx, shop, { id, status: "archived" });
    if (await wasOrdered(tx, id)) {
      throw new AppError(409, "product_ordered", "This product has been ordered. Archive it instead.");
    }

    const images = await tx.delete(productImages).where(eq(productImages.productId, id)).returning();
    const files = await tx.delete(productFiles).where(eq(productFiles.productId, id)).returning();
    await tx.delete(products).where(eq(products.id, id));
    await discardPictures(
      tx,
      images.map((image) => image.key),
    );
    await discardFiles(
      tx,
      files.map((file) => file.key),
    );
  });
}
