import { getPublicSettings } from "@/lib/public-settings";
import { type OwnerHint, readCookie, readOwnerHint, SEED_COOKIE } from "./owner-cookie";

function cookies(): string {
  try {
    return document.cookie;
  } catch {
    return "";
  }
}

export function ownerHint(): OwnerHint {
  return readOwnerHint(cookies());
}

export function serverMayHaveCopy(): boolean {
  return ownerHint().hasCopy || readCookie(cookies(), SEED_COOKIE) !== undefined;
}

/** The server derives a new guest's key from the seed, so tabs that make their first change at once share one copy. */
export function plantSeed(): void {
  if (serverMayHaveCopy() || !navigator.cookieEnabled) return;
  const { shopUrls, ownDomain, publicUrl } = getPublicSettings();
  const seed = crypto.getRandomValues(new Uint32Array(6)).join("-");
  const domain = shopUrls === "subdomain" && !ownDomain ? `; Domain=${new URL(publicUrl).hostname}` : "";
  // biome-ignore lint/suspicious/noDocumentCookie: it must be set before the request that follows
  document.cookie = `${SEED_COOKIE}=${seed}; Path=/; Max-Age=60; SameSite=Lax${domain}`;
}
