import type { Settings } from "@/lib/config";
import { hostnameOf } from "@/lib/host";
import { isLoopback } from "@/lib/settings/loopback";
import { findSlugByDomain } from "@/modules/tenants/server/own-domains";
import { slugSchema } from "@/modules/tenants/slug";
import { originOfHostname } from "@/modules/tenants/urls";

/** Whose address a request came to. An alias is a loopback name that cannot share the marketplace's cookies. */
export type Site =
  | { kind: "marketplace" }
  | { kind: "alias"; origin: string }
  | { kind: "subdomain"; slug: string }
  | { kind: "own-domain"; slug: string; origin: string };

export type SiteFinder = (host: string) => Site | Promise<Site | undefined>;

export const MARKETPLACE: Site = { kind: "marketplace" };

/** `Host` only chooses among known sites; nothing that it says is passed on. So its port does not matter. */
export function createSiteFinder({ publicUrl, shopUrls }: Settings): SiteFinder {
  const { host: publicHost, hostname: publicName } = new URL(publicUrl);

  function slugUnder(parent: string, hostname: string): string | undefined {
    if (shopUrls !== "subdomain" || !hostname.endsWith(`.${parent}`)) return undefined;
    return slugSchema.safeParse(hostname.slice(0, -parent.length - 1)).data;
  }

  async function findOther(hostname: string): Promise<Site | undefined> {
    const slug = await findSlugByDomain(hostname);
    if (slug) return { kind: "own-domain", slug, origin: originOfHostname(hostname) };
    const meant = isLoopback(publicName) && slugUnder("localhost", hostname);
    return meant ? { kind: "alias", origin: originOfHostname(`${meant}.${publicName}`) } : undefined;
  }

  const loopback: Site = shopUrls === "path" ? MARKETPLACE : { kind: "alias", origin: publicUrl };
  const loopbackNames = isLoopback(publicName) ? ["127.0.0.1", "localhost", "[::1]"] : [];

  return (host) => {
    if (host === publicHost) return MARKETPLACE;
    const hostname = hostnameOf(host);
    if (hostname === publicName) return MARKETPLACE;
    if (loopbackNames.includes(hostname)) return loopback;
    const slug = slugUnder(publicName, hostname);
    return slug ? { kind: "subdomain", slug } : findOther(hostname);
  };
}
