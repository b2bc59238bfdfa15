import type { Ownership } from "./copy";

/** Readable by scripts and shared with shops' subdomains. It opens nothing: it says whose carts these are. */
export const OWNER_COOKIE: string = "funroad-cart-owner";
/** Lives from a guest's first change until the server has answered it. */
export const SEED_COOKIE: string = "funroad-cart-seed";

export type OwnerHint = Ownership & { hasCopy: boolean };

const GUEST: string = "guest";

export function readCookie(cookies: string, name: string): string | undefined {
  return cookies.match(`(?:^|;\\s*)${name}=([\\w.-]+)`)?.[1];
}

export function readOwnerHint(cookies: string): OwnerHint {
  const [, epoch = 0, holder] = readCookie(cookies, OWNER_COOKIE)?.match(/^(\d{1,15})\.(.*)/) ?? [];
  return {
    epoch: Number(epoch),
    accountId: holder && holder !== GUEST ? holder : null,
    hasCopy: Boolean(holder),
  };
}

export function ownerCookieValue({ epoch, accountId, hasCopy }: OwnerHint): string {
  return `${epoch}.${accountId ?? (hasCopy ? GUEST : "")}`;
}
