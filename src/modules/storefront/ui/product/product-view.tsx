import type { ReactNode } from "react";
import { CopyButton } from "@/components/ui/copy-button";
import { marketplaceUrl } from "@/lib/public-settings";
import { cn } from "@/lib/utils";
import type { ProductDetails } from "@/modules/products/product";
import { priceLabel, stockLabel } from "@/modules/products/ui/labels";
import { countStars, listProductReviews } from "@/modules/reviews/server/read-reviews";
import { ReviewsProvider } from "@/modules/reviews/store/reviews-provider";
import { RatingLink } from "@/modules/reviews/ui/rating-link";
import { ReviewsSection } from "@/modules/reviews/ui/reviews-section";
import { productJsonLd } from "@/modules/storefront/seo/product-json-ld";
import { listRelatedProducts } from "@/modules/storefront/server/related-products";
import type { Tenant } from "@/modules/tenants/schema";
import { canSell } from "@/modules/tenants/server/tenants";
import { productUrl } from "@/modules/tenants/urls";
import { Breadcrumbs } from "../browse/breadcrumbs";
import { ProductGrid } from "../browse/product-grid";
import { Section } from "../section";
import { CannotSellNotice } from "../shop/cannot-sell-notice";
import { Gallery } from "./gallery";
import { LibraryLink } from "./library-link";
import { ProductDescription } from "./product-description";
import { ProductFacts } from "./product-facts";
import { PurchasePanel } from "./purchase-panel";
import { SellerLink } from "./seller-link";

type Props = { product: ProductDetails; shop: Tenant };

const LONG_NAME: number = 60;

export async function ProductView({ product, shop }: Props): Promise<ReactNode> {
  const [reviews, spread, related] = await Promise.all([
    listProductReviews(product.id),
    countStars(product.id),
    listRelatedProducts(product),
  ]);

  // The key resets all that belongs to one product when the buyer goes on to another.
  return (
    <ReviewsProvider key={product.id} productId={product.id} snapshot={{ ...reviews, spread }}>
      <div className="page pt-3 pb-16 md:pt-5">
        <Breadcrumbs category={product.category} />
        <div className="mt-3 mb-12 grid grid-cols-1 items-start gap-5 md:mt-4 md:grid-cols-2 md:grid-rows-[auto_1fr] lg:grid-cols-[1.15fr_1fr] lg:gap-x-8">
          <Gallery pictures={product.images} name={product.name} />
          <Offer product={product} shop={shop} />
          <div className="flex min-w-0 flex-col gap-5">
            <ProductDescription product={product} />
            <ReviewsSection shopName={shop.name} />
          </div>
        </div>
        {related.length > 0 && (
          <Section title="You might also like">
            <ProductGrid products={related} shop={shop.slug} forSale={false} />
          </Section>
        )}
      </div>
      <script type="application/ld+json">{productJsonLd(product, canSell(shop))}</script>
    </ReviewsProvider>
  );
}

function Offer({ product, shop }: Props): ReactNode {
  const options = product.variants.map(({ price, ...variant }) => ({
    ...variant,
    priceLabel: priceLabel(price),
    stockLabel: stockLabel(variant.stock),
  }));
  const isBoughtOnce = canSell(shop) && product.kind === "digital" && options.length === 1;

  return (
    <div className="min-w-0 ruled rounded-lg border bg-white md:top-22 md:row-span-2 md:[@media(min-height:48rem)]:sticky">
      <div className="flex flex-col gap-4 p-4 sm:p-6">
        <h1
          className={cn(
            "font-bold wrap-anywhere",
            product.name.length > LONG_NAME
              ? "text-2xl tracking-tight"
              : "text-3xl tracking-tighter lg:text-5xl",
          )}
        >
          {product.name}
        </h1>
        <RatingLink />
        <PurchasePanel
          shop={shop.slug}
          productId={product.id}
          kind={product.kind}
          options={options}
          forSale={canSell(shop)}
          isBoughtOnce={isBoughtOnce}
        />
        {!canSell(shop) && <CannotSellNotice />}
      </div>
      <div className="flex flex-col gap-4 p-4 sm:p-6">
        <ProductFacts product={product} shop={shop} />
        <div className="flex gap-2">
          <CopyButton text={marketplaceUrl(productUrl(shop.slug, product.id))}>Copy link</CopyButton>
          {!isBoughtOnce && <LibraryLink productId={product.id} size="sm" />}
        </div>
      </div>
      <SellerLink shop={shop} />
    </div>
  );
}
