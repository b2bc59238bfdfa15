"use server";

import type { ActionResult } from "@/lib/action-result";
import { parseInput, userText } from "@/lib/validation";
import { parseReturnOrigins } from "@/modules/tenants/return-origins";
import { updateTenant } from "@/modules/tenants/server/tenants";
import { asOwner } from "../server/current-shop";

export async function saveReturnOriginsAction(slug: string, sites: string): Promise<ActionResult<string[]>> {
  return asOwner(slug, async (shop) => {
    const returnOrigins = parseReturnOrigins(parseInput(userText(10_000), sites));
    return (await updateTenant(shop.id, { returnOrigins })).returnOrigins;
  });
}
