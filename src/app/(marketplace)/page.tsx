import type { Metadata } from "next";
import type { ReactNode } from "react";
import { isBuilding } from "@/lib/config";
import { homeMetadata } from "@/modules/storefront/seo/metadata";
import { HomeView } from "@/modules/storefront/ui/home/home-view";

export function generateMetadata(): Metadata {
  return homeMetadata();
}

export default function HomePage(): ReactNode {
  return isBuilding() ? null : <HomeView />;
}
