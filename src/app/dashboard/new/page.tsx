import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireViewer } from "@/modules/auth/server/current-viewer";
import { OpenShopView } from "@/modules/dashboard/ui/shop/open-shop-view";
import { NEW_SHOP_URL } from "@/modules/dashboard/urls";

export const metadata: Metadata = { title: "Open your shop" };

export default async function OpenShopPage(): Promise<ReactNode> {
  await requireViewer(NEW_SHOP_URL);
  return <OpenShopView />;
}
