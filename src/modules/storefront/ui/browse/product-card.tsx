import { StarIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { buttonVariants } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Picture } from "@/components/ui/picture";
import { cn } from "@/lib/utils";
import { CartButton } from "@/modules/checkout/ui/lazy";
import { isSoldOut, type Product } from "@/modules/products/product";
import { startingPriceLabel } from "@/modules/products/ui/labels";
import { PriceTag } from "@/modules/products/ui/price-tag";
import { generateTenantURL, productUrl } from "@/modules/tenants/urls";

type Props = { product: Product; showShop: boolean; forSale: boolean; priority: boolean };

export function ProductCard({ product, showShop, forSale, priority }: Props): ReactNode {
  const { id, shop, name, rating } = product;
  const soldOut = isSoldOut(product);

  return (
    <article
      className={cn(
        "group relative flex min-w-0 flex-col rounded-lg border bg-white transition-shadow hover:shadow-hard",
        !priority && "drawn-later",
      )}
    >
      <Picture
        picture={product.image}
        sizes="(min-width: 1024px) 290px, (min-width: 640px) 31vw, 45vw"
        alt=""
        priority={priority}
        className={cn("rounded-t-[7px] border-b", soldOut && "opacity-50 grayscale")}
      />
      {soldOut && (
        <Badge variant="dark" className="absolute top-3 left-3">
          Sold out
        </Badge>
      )}
      <div className="flex flex-1 flex-col p-3 sm:p-4">
        <h3 className="leading-snug font-bold tracking-tight sm:text-lg">
          <Link
            href={productUrl(shop, id)}
            className="line-clamp-2 min-h-6 wrap-anywhere outline-none after:absolute after:inset-0 after:rounded-lg after:outline-offset-2 focus-visible:after:outline-2 focus-visible:after:outline-solid"
          >
            {name}
          </Link>
        </h3>
        {showShop && (
          <Link
            href={generateTenantURL(shop)}
            className="relative w-fit max-w-full truncate py-0.5 text-sm text-muted-foreground hover:underline"
          >
            {product.shopName}
          </Link>
        )}
        <div className="mt-auto flex flex-wrap items-center justify-between gap-x-1 gap-y-1.5 pt-3 text-sm">
          <PriceTag className="sm:text-base">{startingPriceLabel(product)}</PriceTag>
          {rating.count > 0 && (
            <p className="flex items-center gap-1 font-medium">
              <StarIcon size={14} className="fill-black" />
              {rating.average.toFixed(1)}
              <span className="sr-only">out of 5 stars</span>
              <span className="font-normal text-muted-foreground max-sm:hidden">({rating.count})</span>
            </p>
          )}
        </div>
        {forSale && <CardAction product={product} />}
      </div>
    </article>
  );
}

function CardAction({ product }: { product: Product }): ReactNode {
  const [variant, another] = product.variants;
  const soldOut = isSoldOut(product);

  // The whole card is a link to the product, so this only has to look like one.
  if (another || soldOut) {
    return (
      <span
        aria-hidden
        className={cn(buttonVariants({ variant: "outline", size: "sm" }), "mt-3 group-hover:bg-muted")}
      >
        {soldOut ? "View details" : "Choose options"}
      </span>
    );
  }

  return (
    <CartButton
      tenantSlug={product.shop}
      productId={product.id}
      productName={product.name}
      variantId={variant?.id}
      kind={product.kind}
      size="sm"
      className="relative mt-3"
    />
  );
}
