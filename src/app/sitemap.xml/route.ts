import { readSitemap, sitemapResponse } from "@/modules/storefront/seo/sitemap";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  return sitemapResponse(await readSitemap());
}
