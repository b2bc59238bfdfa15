import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { SettingsView } from "@/modules/dashboard/ui/shop/settings-view";

export const metadata: Metadata = { title: "Settings" };

export default async function SettingsPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/settings");
  return <SettingsView shop={shop} />;
}
