import type { IncomingHttpHeaders } from "node:http";
import type { Settings } from "@/lib/config";
import { AppError } from "@/lib/errors";
import type { Site } from "./sites";

const UNUSUAL: RegExp = /[%\\\0]|\/\./;
const CLIMBS: RegExp = /\\|\/\.\.?(\/|$)/;

function isSoundPath(path: string): boolean {
  try {
    return !CLIMBS.test(decodeURIComponent(path));
  } catch {
    return false;
  }
}

/** A stray `%` in a query is left alone: it is what somebody searched for. */
export function checkUrl(url: string): void {
  if (url.startsWith("/") && !UNUSUAL.test(url)) return;
  if (url.includes("%00") || url.includes("\0")) {
    throw new AppError(400, "bad_request", "The address holds a NUL character.");
  }
  if (!url.startsWith("/") || !isSoundPath(url.replace(/\?.*/s, ""))) {
    throw new AppError(400, "bad_request", "The address is malformed.");
  }
}

function isOwnOrigin(origin: string, host: string | undefined, site: Site, settings: Settings): boolean {
  const { publicUrl, shopUrls } = settings;
  if (origin === `${new URL(publicUrl).protocol}//${host}`) return true;
  // A shop's own domain is never trusted by another host: its owner can point it anywhere.
  if (site.kind === "own-domain") return false;
  return (
    origin === publicUrl || (shopUrls === "subdomain" && origin.replace(/\/\/[\w-]+\./, "//") === publicUrl)
  );
}

/** A browser names the page behind every change. A program names none, and has no cookie but its own. */
export function checkOrigin(headers: IncomingHttpHeaders, site: Site, settings: Settings): void {
  const { origin, host, "sec-fetch-site": relation = "none" } = headers;
  const isOwn = origin
    ? isOwnOrigin(origin, host, site, settings)
    : /^(none|same-origin)$/.test(`${relation}`);
  if (!isOwn) throw new AppError(403, "foreign_origin", "Another site cannot make this request for you.");
}
