import { formatCount } from "@/lib/counts";
import { formatMoney } from "@/lib/money";
import type { Product } from "../product";

const FEW_LEFT: number = 10;

export function priceLabel(amount: number): string {
  return amount === 0 ? "Free" : formatMoney(amount);
}

export function startingPriceLabel({ price, variants }: Pick<Product, "price" | "variants">): string {
  return variants.every((variant) => variant.price === price)
    ? priceLabel(price)
    : `From ${formatMoney(price)}`;
}

/** Empty where stock is not counted. */
export function stockLabel(stock: number | null): string {
  if (stock === null) return "";
  if (stock === 0) return "Sold out";
  return stock <= FEW_LEFT ? `Only ${stock} left` : `${formatCount(stock)} in stock`;
}
