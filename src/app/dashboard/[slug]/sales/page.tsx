import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf } from "@/lib/search-params";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { SalesView } from "@/modules/dashboard/ui/sales/sales-view";

export const metadata: Metadata = { title: "Sales" };

export default async function SalesPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/sales");
  return <SalesView shop={shop} query={await queryOf(props)} />;
}
