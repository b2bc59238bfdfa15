import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import type { RecordPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { SaleView } from "@/modules/dashboard/ui/sales/sale-view";
import { findSale } from "@/modules/orders/server/sales";

export const metadata: Metadata = { title: "Sale" };

export default async function SalePage({ params }: RecordPageProps): Promise<ReactNode> {
  const { slug, id } = await params;
  const shop = await requireShop(slug, `/sales/${id}`);
  const sale = (await findSale(shop.id, id)) ?? notFound();
  return <SaleView slug={shop.slug} sale={sale} />;
}
