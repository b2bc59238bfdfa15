import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf } from "@/lib/search-params";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { EmbedView } from "@/modules/dashboard/ui/embed/embed-view";

export const metadata: Metadata = { title: "Sell on your own site" };

export default async function EmbedPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/embed");
  return <EmbedView shop={shop} query={await queryOf(props)} />;
}
