import { createHash, createHmac } from "node:crypto";
import { getConfig } from "@/lib/config";
import { cookiesAreSecure, sharedCookieDomain } from "@/lib/cookies";
import { newToken } from "@/lib/ids";
import { getViewer } from "@/modules/auth/server/session";
import type { Viewer } from "@/modules/auth/viewer";
import {
  OWNER_COOKIE,
  type OwnerHint,
  ownerCookieValue,
  readCookie,
  readOwnerHint,
  SEED_COOKIE,
} from "../store/owner-cookie";

const GUEST_COOKIE: string = "funroad-guest";
const COOKIE_SECONDS: number = 400 * 86_400;

/** Whoever a request about carts comes from. */
export type Shopper = {
  headers: Headers;
  viewer: Viewer | null;
  hint: OwnerHint;
  /** Opens a guest's copy. It is made up for a guest who has none, in case this is their first change. */
  guestToken: string;
  /** Whether the browser brought that token, so that a copy may exist. */
  hasGuestToken: boolean;
};

export type CartCookie = {
  name: string;
  value: string;
  options: {
    path: string;
    domain?: string;
    maxAge: number;
    httpOnly: boolean;
    secure: boolean;
    sameSite: "lax";
  };
};

export function sign(purpose: string, text: string): string {
  return createHmac("sha256", getConfig().secret).update(`${purpose}:${text}`).digest("base64url");
}

export async function shopperOf(headers: Headers): Promise<Shopper> {
  const cookies = headers.get("cookie") ?? "";
  const seed = readCookie(cookies, SEED_COOKIE);
  const token = readCookie(cookies, GUEST_COOKIE) ?? (seed && sign("cart-seed", seed));
  return {
    headers,
    viewer: await getViewer(headers),
    hint: readOwnerHint(cookies),
    guestToken: token || newToken(),
    hasGuestToken: Boolean(token),
  };
}

export function guestKeyOf({ guestToken }: Shopper): string {
  return createHash("sha256").update(guestToken).digest("base64url");
}

/** Only the cookies that must change, so that a slow answer does not undo a later one. */
export function cookiesFor({ headers, guestToken }: Shopper, hint: OwnerHint): CartCookie[] {
  const wanted = {
    [GUEST_COOKIE]: hint.hasCopy && !hint.accountId ? guestToken : "",
    [OWNER_COOKIE]: hint.hasCopy || hint.epoch > 0 ? ownerCookieValue(hint) : "",
    // A seed outlives a request that came before the change for which it was planted.
    ...((hint.hasCopy || hint.epoch > readOwnerHint(headers.get("cookie") ?? "").epoch) && {
      [SEED_COOKIE]: "",
    }),
  };
  return Object.entries(wanted)
    .filter(([name, value]) => value !== (readCookie(headers.get("cookie") ?? "", name) ?? ""))
    .map(([name, value]) => ({
      name,
      value,
      options: {
        path: "/",
        domain: sharedCookieDomain(headers),
        maxAge: value ? COOKIE_SECONDS : 0,
        httpOnly: name === GUEST_COOKIE,
        secure: cookiesAreSecure(),
        sameSite: "lax",
      },
    }));
}
