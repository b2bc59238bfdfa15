import type { Metadata } from "next";
import type { ReactNode } from "react";
import { productMetadata } from "@/modules/storefront/seo/metadata";
import { productAt, shopAt } from "@/modules/storefront/server/lookups";
import { ProductView } from "@/modules/storefront/ui/product/product-view";

type Props = { params: Promise<{ slug: string; id: string }> };

export function generateStaticParams(): never[] {
  return [];
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug, id } = await params;
  return productMetadata(await productAt(slug, id));
}

export default async function ProductPage({ params }: Props): Promise<ReactNode> {
  const { slug, id } = await params;
  const [shop, product] = await Promise.all([shopAt(slug), productAt(slug, id)]);
  return <ProductView shop={shop} product={product} />;
}
