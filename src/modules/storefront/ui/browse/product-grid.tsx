import type { ReactNode } from "react";
import { cn } from "@/lib/utils";
import type { Product } from "@/modules/products/product";
import { ProductCard } from "./product-card";

type Props = {
  products: Product[];
  /** The shop whose page this is. Its own cards do not repeat its name. */
  shop?: string;
  /** Whether the cards have a cart button. */
  forSale?: boolean;
  /** For a grid on the first screen. */
  priority?: boolean;
  className?: string;
};

export function ProductGrid({
  products,
  shop,
  forSale = true,
  priority = false,
  className,
}: Props): ReactNode {
  return (
    <div className={cn("grid grid-cols-2 gap-3 sm:gap-5 md:grid-cols-4", className)}>
      {products.map((product, index) => (
        <ProductCard
          key={product.id}
          product={product}
          showShop={product.shop !== shop}
          forSale={forSale}
          priority={priority && index < 4}
        />
      ))}
    </div>
  );
}
