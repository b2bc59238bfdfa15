import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { DomainView } from "@/modules/dashboard/ui/domain/domain-view";
import { findDomain } from "@/modules/tenants/server/domains";

export const metadata: Metadata = { title: "Domain" };

export default async function DomainPage({
  params,
}: {
  params: Promise<{ slug: string }>;
}): Promise<ReactNode> {
  const shop = await requireShop((await params).slug);
  return <DomainView slug={shop.slug} domain={await findDomain(shop.id)} />;
}
