import type { Metadata } from "next";
import type { ReactNode } from "react";
import { shopMetadata } from "@/modules/storefront/seo/metadata";
import { shopAt } from "@/modules/storefront/server/lookups";
import { ShopView } from "@/modules/storefront/ui/shop/shop-view";

type Props = { params: Promise<{ slug: string }> };

export function generateStaticParams(): never[] {
  return [];
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return shopMetadata(await shopAt((await params).slug));
}

export default async function ShopPage({ params }: Props): Promise<ReactNode> {
  return <ShopView shop={await shopAt((await params).slug)} filters={{}} />;
}
