import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { CheckoutPage } from "@/modules/checkout/ui/checkout/checkout-page";

export const dynamic = "force-dynamic";

export const metadata: Metadata = { title: "Checkout", description: "Check your cart and pay." };

type Props = SearchPageProps & { params: Promise<{ slug: string }> };

export default async function ShopCheckoutPage(props: Props): Promise<ReactNode> {
  return <CheckoutPage shop={(await props.params).slug} query={await queryOf(props)} />;
}
