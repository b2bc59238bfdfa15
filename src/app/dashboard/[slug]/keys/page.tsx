import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { KeysView } from "@/modules/dashboard/ui/keys/keys-view";

export const metadata: Metadata = { title: "API keys" };

export default async function KeysPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/keys");
  return <KeysView shop={shop} />;
}
