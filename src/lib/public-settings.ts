import type { MoneyPattern } from "./money-pattern";

/** The settings that browsers may know. They are read at start, so no build contains them. */
export type PublicSettings = {
  mode: "demo" | "live";
  publicUrl: string;
  shopUrls: "path" | "subdomain";
  currency: string;
  locale: string;
  /** Set in a browser. */
  moneyPattern?: MoneyPattern;
  /** Set on a page that is served on a shop's own domain. */
  ownDomain?: { slug: string; origin: string };
};

declare global {
  var funroadPublicSettings: PublicSettings | undefined;
  /** The server's way to give the render of one page settings of its own. */
  var funroadPageSettings: { getStore(): PublicSettings | undefined } | undefined;
}

// Only the build sees these, and no page that it renders is ever served.
const WHILE_BUILDING: PublicSettings = {
  mode: "demo",
  publicUrl: "http://localhost:3000",
  shopUrls: "path",
  currency: "USD",
  locale: "en-US",
};

/** On the server the config sets them; in a browser they come from the root layout's `<html>`. */
export function getPublicSettings(): PublicSettings {
  if (!globalThis.funroadPublicSettings && typeof document !== "undefined") {
    const { settings } = document.documentElement.dataset;
    if (settings) globalThis.funroadPublicSettings = JSON.parse(settings);
  }
  return globalThis.funroadPageSettings?.getStore() ?? globalThis.funroadPublicSettings ?? WHILE_BUILDING;
}

/** A full address on the marketplace. It never depends on a request's `Host`. */
export function marketplaceUrl(path: string): string {
  return new URL(path, getPublicSettings().publicUrl).href;
}

/** A link to a marketplace page from a page that may be on a shop's subdomain or own domain. */
export function marketplaceHref(path: string): string {
  const { shopUrls, ownDomain } = getPublicSettings();
  return shopUrls === "subdomain" || ownDomain ? marketplaceUrl(path) : path;
}
