import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { pageCache } from "@/lib/page-cache/page-cache";
import { marketplaceUrl } from "@/lib/public-settings";
import { ALL_CATEGORIES } from "@/modules/products/categories";
import { EVERYTHING } from "@/modules/products/server/facets";
import { generateTenantURL, productUrl } from "@/modules/tenants/urls";
import { categoryPath } from "../filters";

// A part is a range of IDs, named by its first, so reading one costs the same however many products there are.

type Entry = { url: string; changedAt?: Date };
type Kind = { starts: Statement<{ id: string }>; entries(from: string, size: number): Promise<Entry[]> };

const PART_SIZE: number = 5000;
const INDEX_PATH: string = "/sitemap.xml";
const INDEX_SECONDS: number = 600;

const LISTED: string = `select product_id as id from listings where facet = '${EVERYTHING}'`;
const OPEN_SHOPS: string = "select id, slug from tenants where suspended_at is null and payouts_ready";

function everyNth(rows: string): Statement<{ id: string }> {
  return prepared(`
    with recursive starts as (
      (select id from (${rows}) r order by id limit 1)
      union all
      select (select id from (${rows}) r where r.id >= starts.id order by id offset $1 limit 1)
      from starts where id is not null
    ) select id from starts where id is not null`);
}

const selectShops: Statement<{ slug: string }> = prepared(`${OPEN_SHOPS} and id >= $1 order by id limit $2`);

const selectProducts: Statement<{ id: string; slug: string; changedAt: Date }> = prepared(`
  select l.id, p.* from (${LISTED} and product_id >= $1 order by product_id limit $2) l, lateral (
    select t.slug, p.updated_at as "changedAt" from products p join (${OPEN_SHOPS}) t on t.id = p.tenant_id
    where p.id = l.id offset 0
  ) p`);

const SHOPS: Kind = {
  starts: everyNth(OPEN_SHOPS),
  entries: async (from, size) =>
    (await selectShops(db(), [from, size])).map(({ slug }) => ({ url: generateTenantURL(slug) })),
};

const PRODUCTS: Kind = {
  starts: everyNth(LISTED),
  entries: async (from, size) =>
    (await selectProducts(db(), [from, size])).map((row) => ({ ...row, url: productUrl(row.slug, row.id) })),
};

const PAGES: Entry[] = ["/", ...ALL_CATEGORIES.map(({ path }) => categoryPath(path))].map((url) => ({ url }));

function toXml(root: "urlset" | "sitemapindex", entries: Entry[]): string {
  const tag = root === "urlset" ? "url" : "sitemap";
  const lines = entries.map(({ url, changedAt }) => {
    const lastmod = changedAt ? `<lastmod>${changedAt.toISOString()}</lastmod>` : "";
    return `<${tag}><loc>${marketplaceUrl(url)}</loc>${lastmod}</${tag}>`;
  });
  const opening = `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', opening, ...lines, `</${root}>`].join("\n");
}

/** One list while the marketplace is small, and an index of parts after that. */
export async function readSitemap(size: number = PART_SIZE): Promise<string> {
  const key = `sitemap ${size}`;
  const cached = pageCache().get(key);
  if (typeof cached === "string") return cached;

  const renderedAt = pageCache().version;
  const [shops, products] = await Promise.all([SHOPS.starts(db(), [size]), PRODUCTS.starts(db(), [size])]);
  if (shops.length <= 1 && products.length <= 1) {
    return toXml("urlset", [
      ...PAGES,
      ...(await SHOPS.entries("", size)),
      ...(await PRODUCTS.entries("", size)),
    ]);
  }

  const names = [
    "pages",
    ...shops.map(({ id }) => `shops-${id}`),
    ...products.map(({ id }) => `products-${id}`),
  ];
  const value = toXml(
    "sitemapindex",
    names.map((name) => ({ url: `/sitemaps/${name}.xml` })),
  );
  // Finding where the parts begin walks a whole index, so the result outlives sellers' changes.
  pageCache().set(key, { path: INDEX_PATH, value, bytes: value.length, renderedAt, seconds: INDEX_SECONDS });
  return value;
}

export async function readSitemapPart(name: string, size: number = PART_SIZE): Promise<string | undefined> {
  if (name === "pages.xml") return toXml("urlset", PAGES);
  const [, kind, from] = /^(shops|products)-([0-9a-z]{26})\.xml$/.exec(name) ?? [];
  return from && toXml("urlset", await (kind === "shops" ? SHOPS : PRODUCTS).entries(from, size));
}

export function sitemapResponse(xml: string | undefined): Response {
  if (!xml) return new Response("There is no such sitemap.", { status: 404 });
  return new Response(xml, { headers: { "content-type": "application/xml; charset=utf-8" } });
}
