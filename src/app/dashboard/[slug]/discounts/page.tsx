import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { DiscountsView } from "@/modules/dashboard/ui/discounts/discounts-view";

export const metadata: Metadata = { title: "Discounts" };

export default async function DiscountsPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/discounts");
  return <DiscountsView shop={shop} />;
}
