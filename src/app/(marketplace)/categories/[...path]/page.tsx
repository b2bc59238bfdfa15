import type { Metadata } from "next";
import type { ReactNode } from "react";
import { categoryMetadata } from "@/modules/storefront/seo/metadata";
import { categoryAt } from "@/modules/storefront/server/lookups";
import { BrowseView } from "@/modules/storefront/ui/browse/browse-view";

type Props = { params: Promise<{ path: string[] }> };

export function generateStaticParams(): never[] {
  return [];
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return categoryMetadata(categoryAt((await params).path));
}

export default async function CategoryPage({ params }: Props): Promise<ReactNode> {
  return <BrowseView filters={{ category: categoryAt((await params).path).path }} />;
}
