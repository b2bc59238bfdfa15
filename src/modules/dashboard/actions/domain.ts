"use server";

import type { ActionResult } from "@/lib/action-result";
import { removeDomain, requestDomain, verifyDomain } from "@/modules/tenants/server/domains";
import { asOwner } from "../server/current-shop";

export async function requestDomainAction(slug: string, input: unknown): Promise<ActionResult> {
  return asOwner(slug, (shop) => requestDomain(shop.id, input));
}

export async function verifyDomainAction(slug: string): Promise<ActionResult> {
  return asOwner(slug, (shop) => verifyDomain(shop.id));
}

export async function removeDomainAction(slug: string): Promise<ActionResult> {
  return asOwner(slug, (shop) => removeDomain(shop.id));
}
