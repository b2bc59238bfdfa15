import type { Metadata } from "next";

/** For a page that is one person's, and whose address may hold a token: no other site learns of it. */
export function privatePage(title: string): Metadata {
  return { title, robots: { index: false, follow: false }, referrer: "strict-origin" };
}
