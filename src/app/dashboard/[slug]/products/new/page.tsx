import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { EditorView } from "@/modules/dashboard/ui/editor/editor-view";

export const metadata: Metadata = { title: "New product" };

export default async function NewProductPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/products/new");
  return <EditorView shop={shop} />;
}
