import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf } from "@/lib/search-params";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { OverviewView } from "@/modules/dashboard/ui/overview/overview-view";

export const metadata: Metadata = { title: "Overview" };

export default async function OverviewPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug);
  return <OverviewView shop={shop} query={await queryOf(props)} />;
}
