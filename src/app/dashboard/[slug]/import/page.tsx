import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { ImportView } from "@/modules/dashboard/ui/import/import-view";

export const metadata: Metadata = { title: "Import and export" };

export default async function ImportPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/import");
  return <ImportView shop={shop} />;
}
