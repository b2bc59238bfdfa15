import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf } from "@/lib/search-params";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { ProductsView } from "@/modules/dashboard/ui/products/products-view";

export const metadata: Metadata = { title: "Products" };

export default async function ProductsPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/products");
  return <ProductsView shop={shop} query={await queryOf(props)} />;
}
