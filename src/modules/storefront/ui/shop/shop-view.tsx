import type { ReactNode } from "react";
import { cn } from "@/lib/utils";
import type { Filters } from "@/modules/storefront/filters";
import { browse } from "@/modules/storefront/server/browse";
import { listShopCategories } from "@/modules/storefront/server/shop-categories";
import type { Tenant } from "@/modules/tenants/schema";
import { canSell } from "@/modules/tenants/server/tenants";
import { generateTenantURL } from "@/modules/tenants/urls";
import { ListingView } from "../browse/listing-view";
import { SearchBox } from "../frame/search-box";
import { shopTint } from "../tints";
import { CannotSellNotice } from "./cannot-sell-notice";
import { ShopAvatar } from "./shop-avatar";

export async function ShopView({ shop, filters }: { shop: Tenant; filters: Filters }): Promise<ReactNode> {
  const [listing, categories] = await Promise.all([
    browse({ shop: shop.slug, filters }),
    listShopCategories(shop.slug),
  ]);

  return (
    <>
      <div className={cn("border-b", shopTint(shop.slug))}>
        <div className="page flex flex-col gap-6 py-8 lg:flex-row lg:items-end lg:gap-8 lg:py-12">
          <ShopAvatar
            shop={shop}
            className="size-28 self-start bg-white text-5xl shadow-hard max-lg:hidden"
          />
          <div className="min-w-0 flex-1 self-center wrap-anywhere max-lg:w-full">
            <h1 className="text-4xl font-bold tracking-tighter sm:text-6xl">{shop.name}</h1>
            {shop.description && (
              <p className="mt-3 max-w-2xl whitespace-pre-line sm:text-lg">{shop.description}</p>
            )}
          </div>
          <SearchBox
            action={generateTenantURL(shop.slug)}
            shop={shop.slug}
            label="Search this shop"
            className="lg:w-80"
          />
        </div>
      </div>
      <div className="page pt-6 pb-16 lg:pt-10">
        {!canSell(shop) && <CannotSellNotice className="mb-6" />}
        <ListingView listing={listing} categories={categories} forSale={canSell(shop)} />
      </div>
    </>
  );
}
