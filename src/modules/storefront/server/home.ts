import { isSoldOut, type Product, type Sort } from "@/modules/products/product";
import { listProducts } from "@/modules/products/server/list-products";
import type { Tenant } from "@/modules/tenants/schema";
import { findTenant } from "@/modules/tenants/server/tenants";

export type FeaturedShop = { shop: Tenant; products: Product[] };

export type Home = {
  spotlight: Product[];
  bestSelling: Product[];
  topRated: Product[];
  newest: Product[];
  shops: FeaturedShop[];
};

const CANDIDATES: number = 60;
const FEATURED_SHOPS: number = 6;

async function candidates(sort: Sort): Promise<Product[]> {
  const { items } = await listProducts({ sort, limit: CANDIDATES });
  return items.filter((product) => !isSoldOut(product));
}

/** Each shop's first product, then each shop's second, and so on: one large import cannot fill the page. */
function mixShops(products: Product[]): Product[] {
  const shelves = [...Map.groupBy(products, (product) => product.shop).values()];
  return products.flatMap((_, turn) => shelves.flatMap((shelf) => shelf[turn] ?? []));
}

async function featureShop(slug: string): Promise<FeaturedShop[]> {
  const [shop, { items }] = await Promise.all([
    findTenant(slug),
    listProducts({ shop: slug, sort: "best-selling", limit: 3 }),
  ]);
  return shop ? [{ shop, products: items }] : [];
}

export async function readHome(): Promise<Home> {
  const [popular, rated, recent] = await Promise.all([
    candidates("best-selling"),
    candidates("top-rated"),
    candidates("newest"),
  ]);

  const shown = new Set<string>();
  function take(count: number, products: Product[]): Product[] {
    const taken = mixShops(products.filter((product) => !shown.has(product.id))).slice(0, count);
    for (const product of taken) shown.add(product.id);
    return taken;
  }

  const slugs = [...new Set([...popular, ...recent].map((product) => product.shop))].slice(0, FEATURED_SHOPS);
  return {
    spotlight: take(
      3,
      popular.filter((product) => product.image),
    ),
    // Mixing favours every shop, which must not lift a product from the bottom of the list.
    bestSelling: take(8, popular.slice(0, CANDIDATES / 2)),
    topRated: take(
      4,
      rated.filter((product) => product.rating.average >= 4),
    ),
    newest: take(8, recent),
    shops: (await Promise.all(slugs.map(featureShop))).flat(),
  };
}
