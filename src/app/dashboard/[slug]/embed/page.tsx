import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { EmbedView } from "@/modules/dashboard/ui/embed/embed-view";

export const metadata: Metadata = { title: "Sell on your own site" };

type Props = SearchPageProps & { params: Promise<{ slug: string }> };

export default async function EmbedPage(props: Props): Promise<ReactNode> {
  return <EmbedView shop={await requireShop((await props.params).slug)} query={await queryOf(props)} />;
}
