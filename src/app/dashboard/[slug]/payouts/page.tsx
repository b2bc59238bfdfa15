import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf } from "@/lib/search-params";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { PayoutsView } from "@/modules/dashboard/ui/payouts/payouts-view";

export const metadata: Metadata = { title: "Payouts" };

export default async function PayoutsPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/payouts");
  return <PayoutsView shop={shop} query={await queryOf(props)} />;
}
