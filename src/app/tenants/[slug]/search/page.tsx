import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { filtersIn } from "@/modules/storefront/filters";
import { shopMetadata, UNLISTED } from "@/modules/storefront/seo/metadata";
import { shopAt } from "@/modules/storefront/server/lookups";
import { ShopView } from "@/modules/storefront/ui/shop/shop-view";

// A cached page cannot read its query, so next.config.ts sends a shop with filters here.

type Props = SearchPageProps & { params: Promise<{ slug: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { ...shopMetadata(await shopAt((await params).slug)), ...UNLISTED };
}

export default async function ShopSearchPage(props: Props): Promise<ReactNode> {
  return (
    <ShopView shop={await shopAt((await props.params).slug)} filters={filtersIn(await queryOf(props))} />
  );
}
