import { eq } from "drizzle-orm";
import { type Database, db } from "@/lib/db/client";
import type { EditableProduct } from "@/modules/products/editable";
import { findEditableProduct } from "@/modules/products/server/read-editable";
import { lastSaves } from "../schema";

export async function noteSave(database: Database, productId: string, saveId: string): Promise<void> {
  await database
    .insert(lastSaves)
    .values({ productId, saveId })
    .onConflictDoUpdate({ target: lastSaves.productId, set: { saveId } });
}

/** The product that a save wrote, if it arrived. */
export async function findSavedProduct(
  tenantId: string,
  saveId: string,
): Promise<EditableProduct | undefined> {
  const [save] = await db().select().from(lastSaves).where(eq(lastSaves.saveId, saveId));
  return save && findEditableProduct(db(), tenantId, save.productId);
}
