import { isSoldOut, type Product } from "@/modules/products/product";
import { listProducts } from "@/modules/products/server/list-products";
import type { ListQuery } from "@/modules/products/server/list-query";

const RELATED: number = 4;

/** The shop's own products come first, so that its page does not advertise its rivals while it has more to show. */
export async function listRelatedProducts(product: Product): Promise<Product[]> {
  const { shop, category } = product;
  const nearestFirst: ListQuery[] = category
    ? [{ shop, category }, { shop }, { category: category.split("/")[0] }]
    : [{ shop }];

  const related = new Map<string, Product>();
  for (const query of nearestFirst) {
    if (related.size >= RELATED) break;
    const { items } = await listProducts({ ...query, sort: "best-selling", limit: 2 * RELATED });
    for (const item of items) if (item.id !== product.id && !isSoldOut(item)) related.set(item.id, item);
  }
  return [...related.values()].slice(0, RELATED);
}
