import { getConfig } from "./config";
import { hostnameOf } from "./host";

/**
 * The `Domain` of a cookie that follows a buyer between the marketplace and its subdomains. Pass the request's
 * headers where it may have come to a shop's own domain, on which a browser would refuse that `Domain`.
 */
export function sharedCookieDomain(headers?: Headers): string | undefined {
  const { shopUrls, publicUrl } = getConfig();
  if (shopUrls !== "subdomain") return undefined;
  const { hostname } = new URL(publicUrl);
  const requested = hostnameOf(headers?.get("host") ?? hostname);
  return `.${requested}`.endsWith(`.${hostname}`) ? hostname : undefined;
}

export function cookiesAreSecure(): boolean {
  return getConfig().publicUrl.startsWith("https:");
}
