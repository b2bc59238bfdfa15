import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf } from "@/lib/search-params";
import type { ShopPageProps } from "@/modules/dashboard/page-props";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { ReviewsView } from "@/modules/dashboard/ui/reviews/reviews-view";

export const metadata: Metadata = { title: "Reviews" };

export default async function ReviewsPage(props: ShopPageProps): Promise<ReactNode> {
  const shop = await requireShop((await props.params).slug, "/reviews");
  return <ReviewsView shop={shop} query={await queryOf(props)} />;
}
