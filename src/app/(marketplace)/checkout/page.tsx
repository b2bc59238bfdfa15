import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RemoteCheckoutView } from "@/modules/checkout/ui/remote-checkout/remote-checkout-view";

export const metadata: Metadata = { title: "Checkout", robots: { index: false } };

export default function RemoteCheckoutPage(): ReactNode {
  return <RemoteCheckoutView />;
}
