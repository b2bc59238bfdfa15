import type { Viewer } from "@/modules/auth/viewer";
import { daysAgo } from "./days-ago";
import { cycle, seededRandom } from "./random";
import type { DemoAccounts } from "./seed-accounts";
import type { SeededProduct } from "./seed-shop";

export type PastOrder = { buyer: Viewer; products: SeededProduct[]; paidAt: Date };

const ORDERS: number = 36;
const DAYS: number = 40;

// None from the three shops that people first try to buy from.
const BUYERS_OWN: { days: number; names: string[] }[] = [
  { days: 19, names: ["One Bowl Suppers", "The Last Lighthouse"] },
  { days: 11, names: ["Shipshape Release Tool"] },
  { days: 6, names: ["Alpine Dawn Print", "Desert Film Presets"] },
];

/** Oldest first. Nobody buys a product twice, so a finished order shows in what its buyer owns. */
export function planSales({ buyer, reviewers }: DemoAccounts, products: SeededProduct[]): PastOrder[] {
  const random = seededRandom("sales");
  const shops = [...Map.groupBy(products, (product) => product.shop).values()];
  const bought = new Set<string>();

  const pickTwo = (shop: SeededProduct[], buyer: Viewer): SeededProduct[] => {
    const picked = shop
      .filter(({ id, stock }) => stock !== 0 && !bought.has(buyer.id + id))
      // A shop's first products are its favourites.
      .map((product, position) => ({ product, rank: position + random.between(0, 24) }))
      .sort((left, right) => left.rank - right.rank)
      .slice(0, 2);
    for (const { product } of picked) bought.add(buyer.id + product.id);
    return picked.map(({ product }) => product);
  };

  const orders = Array.from({ length: ORDERS }, (_, index): PastOrder => {
    const reviewer = cycle(reviewers, index);
    // The first shop is the one whose dashboard people see, so it sells most often.
    const visited = new Set([cycle(shops, index), cycle(shops, index % 3 === 0 ? 0 : index + 3)]);
    return {
      buyer: reviewer,
      products: [...visited].flatMap((shop) => pickTwo(shop, reviewer)),
      paidAt: daysAgo(DAYS * ((index + random.between(0.3, 1)) / ORDERS) ** 1.2),
    };
  });
  const own = BUYERS_OWN.map(({ days, names }) => ({
    buyer,
    products: products.filter(({ name }) => names.includes(name)),
    paidAt: daysAgo(days),
  }));
  return [...orders, ...own].sort((left, right) => left.paidAt.getTime() - right.paidAt.getTime());
}
