import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { CheckoutPage } from "@/modules/checkout/ui/checkout/checkout-page";

export const metadata: Metadata = {
  title: "Your cart",
  description: "Everything you have picked, from every shop, in one payment.",
};

export default async function CartPage(props: SearchPageProps): Promise<ReactNode> {
  return <CheckoutPage query={await queryOf(props)} />;
}
