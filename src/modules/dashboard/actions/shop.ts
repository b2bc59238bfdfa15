"use server";

import { headers } from "next/headers";
import { type ActionResult, attempt } from "@/lib/action-result";
import { enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { requireSignedIn } from "@/modules/auth/server/session";
import { asOwner } from "../server/current-shop";
import { setLogo } from "../server/logo";
import { openShop, type ShippingFields, saveProfile, saveShipping } from "../server/shop-settings";

const OPENING_SHOPS: RateLimit = { name: "open-shop", max: 30, seconds: 3600 };

/** Returns the new shop's slug. */
export async function openShopAction(fields: Record<string, string>): Promise<ActionResult<string>> {
  return attempt(async () => {
    const viewer = await requireSignedIn(await headers());
    await enforceRateLimit(OPENING_SHOPS, viewer.id);
    return (await openShop(viewer.id, fields)).slug;
  });
}

export async function saveProfileAction(slug: string, fields: Record<string, string>): Promise<ActionResult> {
  return asOwner(slug, (shop) => saveProfile(shop, fields));
}

export async function saveShippingAction(slug: string, fields: ShippingFields): Promise<ActionResult> {
  return asOwner(slug, (shop) => saveShipping(shop, fields));
}

export async function removeLogoAction(slug: string): Promise<ActionResult<unknown>> {
  return asOwner(slug, (shop) => setLogo(shop, null));
}
