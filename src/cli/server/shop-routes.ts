import { marketplaceUrl } from "@/lib/public-settings";
import { tenantRoute } from "@/modules/tenants/urls";
import type { Site } from "./sites";

/** The folders of app/tenants/[slug] that buyers see in an address. */
export const SHOP_SECTIONS: string[] = ["checkout", "products"];

const FILE: RegExp = /^\/(_next\/|__nextjs|[^/?]+\.\w+(\?|$))/;

export type PageRoute = { url: string } | { redirect: string };

function isShopPage(url: string): boolean {
  const [, section = ""] = url.split(/[/?]/, 2);
  return section === "" ? !url.startsWith("//") : SHOP_SECTIONS.includes(section);
}

/** Which of the app's pages a URL means on this site. A shop's host has that shop's pages, and no others. */
export function routePage(site: Site, url: string): PageRoute {
  if (site.kind === "marketplace") return { url };
  if (site.kind === "alias") return { redirect: site.origin + url };
  if (FILE.test(url)) return { url };

  const shop = tenantRoute(site.slug);
  if (isShopPage(url)) return { url: shop + url.replace(/^\/(?=\?|$)/, "") };

  // Next answers a last slash with a redirect to the long form of the address.
  const rest = url.startsWith(shop) && /^([/?]|$)/.test(url.slice(shop.length));
  const short = `/${url.slice(shop.length).replace(/^\//, "")}`;
  return { redirect: rest && isShopPage(short) ? short : marketplaceUrl("/") + url.slice(1) };
}
