import { db } from "@/lib/db/client";
import { discardPictures, storePicture } from "@/lib/pictures/store-picture";
import type { Tenant } from "@/modules/tenants/schema";
import { updateTenant } from "@/modules/tenants/server/tenants";

/** Replaces the shop's logo, or with null removes it. */
export async function setLogo(shop: Tenant, bytes: Uint8Array | null): Promise<string | null> {
  const logoKey = bytes && (await storePicture(bytes)).key;
  await updateTenant(shop.id, { logoKey });
  if (shop.logoKey) await discardPictures(db(), [shop.logoKey]);
  return logoKey;
}
