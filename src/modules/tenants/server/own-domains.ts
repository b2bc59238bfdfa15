import { eq, isNotNull } from "drizzle-orm";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { pageCache } from "@/lib/page-cache/page-cache";
import { shopDomains, tenants } from "../schema";
import { findTenant } from "./tenants";

/** The list is kept in the page cache, under a path that no page has, so that every instance hears of a change. */
export const OWN_DOMAINS_PATH: string = "/_own-domains";

const BYTES_PER_DOMAIN: number = 200;

async function slugsByDomain(): Promise<Map<string, string>> {
  const cached = pageCache().get(OWN_DOMAINS_PATH);
  if (cached instanceof Map) return cached;

  const renderedAt = pageCache().version;
  const rows = await db()
    .select({ hostname: shopDomains.hostname, slug: tenants.slug })
    .from(shopDomains)
    .innerJoin(tenants, eq(tenants.id, shopDomains.tenantId))
    .where(isNotNull(shopDomains.verifiedAt));
  const value = new Map(rows.map(({ hostname, slug }) => [hostname, slug]));
  const bytes = rows.length * BYTES_PER_DOMAIN;
  pageCache().set(OWN_DOMAINS_PATH, { path: OWN_DOMAINS_PATH, value, bytes, renderedAt });
  return value;
}

/** The slug of the shop that has proved this domain. An unknown name costs no query either. */
export async function findSlugByDomain(hostname: string): Promise<string | undefined> {
  return (await slugsByDomain()).get(hostname);
}

/** Whether the name is the marketplace's, an existing shop's subdomain, or a proven domain. */
export async function isServedHostname(hostname: string): Promise<boolean> {
  const { publicUrl, shopUrls } = getConfig();
  const marketplace = new URL(publicUrl).hostname;
  if (hostname === marketplace || (await findSlugByDomain(hostname))) return true;
  const [, slug, parent] = /^([a-z0-9-]+)\.(.+)$/.exec(hostname) ?? [];
  return Boolean(shopUrls === "subdomain" && slug && parent === marketplace && (await findTenant(slug)));
}
