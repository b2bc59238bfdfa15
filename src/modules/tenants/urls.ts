import { getPublicSettings, marketplaceHref } from "@/lib/public-settings";

/** The only place that builds a shop's address. Wrap it in `marketplaceUrl` for a mail or a feed. */
export function generateTenantURL(slug: string): string {
  const { shopUrls, publicUrl, ownDomain } = getPublicSettings();
  if (ownDomain?.slug === slug) return ownDomain.origin;
  return shopUrls === "subdomain"
    ? publicUrl.replace("://", `://${slug}.`)
    : marketplaceHref(tenantRoute(slug));
}

/** Where the shop's pages live in the app, whichever address they are reached by. */
export function tenantRoute(slug: string): string {
  return `/tenants/${slug}`;
}

export function productRoute(slug: string, productId: string): string {
  return `${tenantRoute(slug)}/products/${productId}`;
}

export function productUrl(slug: string, productId: string): string {
  return `${generateTenantURL(slug)}/products/${productId}`;
}

export function checkoutUrl(slug: string): string {
  return `${generateTenantURL(slug)}/checkout`;
}

/** Every host of a marketplace has the same scheme and port. */
export function originOfHostname(hostname: string): string {
  return Object.assign(new URL(getPublicSettings().publicUrl), { hostname }).origin;
}
