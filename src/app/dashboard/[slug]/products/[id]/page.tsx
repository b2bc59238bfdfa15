import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { db } from "@/lib/db/client";
import type { RecordPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { EditorView } from "@/modules/dashboard/ui/editor/editor-view";
import { findEditableProduct } from "@/modules/products/server/read-editable";

export const metadata: Metadata = { title: "Edit product" };

export default async function ProductPage({ params }: RecordPageProps): Promise<ReactNode> {
  const { slug, id } = await params;
  const shop = await requireShop(slug, `/products/${id}`);
  const product = (await findEditableProduct(db(), shop.id, id)) ?? notFound();
  return <EditorView shop={shop} product={product} />;
}
