import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { notFoundError } from "@/lib/errors";
import type { Viewer } from "@/modules/auth/viewer";
import { findOrder } from "@/modules/orders/server/find-order";
import { type ProductFileRow, productFiles } from "@/modules/products/schema";
import { givesAccess } from "./access";

/** A file that is not the asker's to download looks the same as one that does not exist. */
export async function requireBoughtFile(
  orderId: string,
  fileId: string,
  asker: { token?: string; viewer: Viewer | null },
): Promise<ProductFileRow> {
  const order = await findOrder(orderId, asker);
  const lines = order?.sales.filter(givesAccess).flatMap((sale) => sale.lines) ?? [];
  const [file] = await db().select().from(productFiles).where(eq(productFiles.id, fileId));
  if (!file || !lines.some((line) => line.productId === file.productId)) throw notFoundError("file");
  return file;
}
