import { getPublicSettings, marketplaceHref } from "@/lib/public-settings";

function withNext(path: string, next: string | undefined): string {
  return marketplaceHref(next && next !== "/" ? `${path}?next=${encodeURIComponent(next)}` : path);
}

export function signInHref(next?: string): string {
  return withNext("/sign-in", next);
}

export function signUpHref(next?: string): string {
  return withNext("/sign-up", next);
}

/** Where to go after signing in: a page of the marketplace or of a shop's subdomain, else the home page. */
export function safeNext(next: string | undefined): string {
  const { publicUrl, shopUrls } = getPublicSettings();
  const home = new URL(publicUrl);
  const url = URL.parse(next ?? "/", home);
  if (!url || url.protocol !== home.protocol) return "/";

  // A path that begins with two slashes would be read as another host.
  const path = url.pathname.replace(/^\/+/, "/") + url.search + url.hash;
  if (url.host === home.host) return path;
  const isShop = shopUrls === "subdomain" && url.host.replace(/^[a-z0-9-]+\./, "") === home.host;
  return isShop ? url.origin + path : "/";
}
