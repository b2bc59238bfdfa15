import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NotFoundView } from "@/modules/storefront/ui/frame/not-found-view";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFoundPage(): ReactNode {
  return <NotFoundView />;
}
