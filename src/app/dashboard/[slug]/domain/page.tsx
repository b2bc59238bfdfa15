import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { DomainView } from "@/modules/dashboard/ui/domain/domain-view";
import { findDomain } from "@/modules/tenants/server/domains";

export const metadata: Metadata = { title: "Domain" };

export default async function DomainPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/domain");
  return <DomainView slug={shop.slug} domain={await findDomain(shop.id)} />;
}
