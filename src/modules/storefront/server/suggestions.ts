import type { Picture } from "@/lib/pictures/picture";
import { listProducts } from "@/modules/products/server/list-products";
import { startingPriceLabel } from "@/modules/products/ui/labels";

export type Suggestion = {
  id: string;
  name: string;
  shop: string;
  shopName: string;
  price: string;
  image: Picture | null;
};

const SUGGESTIONS: number = 6;

export async function suggestProducts(q: string, shop?: string): Promise<Suggestion[]> {
  if (!q) return [];
  const { items } = await listProducts({ q, shop, limit: SUGGESTIONS });

  return items.map((product) => {
    const { id, name, shop, shopName, image } = product;
    return { id, name, shop, shopName, image, price: startingPriceLabel(product) };
  });
}
