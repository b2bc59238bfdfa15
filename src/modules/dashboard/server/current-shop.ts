import { headers } from "next/headers";
import { notFound } from "next/navigation";
import { cache } from "react";
import { type ActionResult, attempt } from "@/lib/action-result";
import { parseInput, userText } from "@/lib/validation";
import { requireViewer } from "@/modules/auth/server/current-viewer";
import { requireSignedIn } from "@/modules/auth/server/session";
import type { Tenant } from "@/modules/tenants/schema";
import { listOwnedTenants, requireOwnedTenant } from "@/modules/tenants/server/tenants";
import { dashboardUrl } from "../urls";

export const ownedShops: (ownerId: string) => Promise<Tenant[]> = cache(listOwnedTenants);

/**
 * For pages. Each page calls it, because a browser can ask for a page without its layout. A guest signs in and comes
 * back to `returnPath` in the shop's dashboard.
 */
export async function requireShop(slug: string, returnPath?: string): Promise<Tenant> {
  const viewer = await requireViewer(dashboardUrl(slug, returnPath));
  return (await ownedShops(viewer.id)).find((shop) => shop.slug === slug) ?? notFound();
}

/**
 * For server actions: runs `work` if the shop is the viewer's, and returns expected failures. It never redirects, so
 * a form outlives its session.
 */
export function asOwner<T>(slug: string, work: (shop: Tenant) => Promise<T>): Promise<ActionResult<T>> {
  return attempt(async () => {
    const viewer = await requireSignedIn(await headers());
    return work(await requireOwnedTenant(viewer.id, parseInput(userText(64), slug)));
  });
}
