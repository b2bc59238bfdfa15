import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { NewDiscountView } from "@/modules/dashboard/ui/discounts/new-discount-view";

export const metadata: Metadata = { title: "New discount code" };

export default async function NewDiscountPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/discounts/new");
  return <NewDiscountView shop={shop} />;
}
