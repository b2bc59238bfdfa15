import { readSitemapPart, sitemapResponse } from "@/modules/storefront/seo/sitemap";

export async function GET(_: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  return sitemapResponse(await readSitemapPart((await params).name));
}
