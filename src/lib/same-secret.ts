import { timingSafeEqual } from "node:crypto";

/** How long it takes does not tell how much of a guess was right. */
export function isSameSecret(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}
