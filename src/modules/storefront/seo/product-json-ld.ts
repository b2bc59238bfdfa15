import { toDecimalString } from "@/lib/money";
import { pictureUrl } from "@/lib/pictures/picture";
import { marketplaceUrl } from "@/lib/public-settings";
import type { ProductDetails } from "@/modules/products/product";
import { productUrl } from "@/modules/tenants/urls";
import { summaryOf } from "./metadata";

/** A schema.org `Product`, safe to place inside a `<script>`. */
export function productJsonLd(product: ProductDetails, shopCanSell: boolean): string {
  const { rating, variants } = product;
  const url = marketplaceUrl(productUrl(product.shop, product.id));

  const offers = variants.map((variant) => ({
    "@type": "Offer",
    url,
    name: variants.length > 1 ? variant.name : undefined,
    price: toDecimalString(variant.price, product.currency),
    priceCurrency: product.currency,
    availability: `https://schema.org/${shopCanSell && variant.stock !== 0 ? "InStock" : "OutOfStock"}`,
  }));

  return JSON.stringify({
    "@context": "https://schema.org",
    "@type": "Product",
    url,
    name: product.name,
    description: summaryOf(product.description) || undefined,
    image: product.images.map((image) => marketplaceUrl(pictureUrl(image.key, 1600))),
    brand: { "@type": "Brand", name: product.shopName },
    offers: offers.length === 1 ? offers[0] : offers,
    aggregateRating:
      rating.count > 0
        ? { "@type": "AggregateRating", ratingValue: rating.average, reviewCount: rating.count }
        : undefined,
  }).replaceAll("<", "\\u003c");
}
