import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { requireShop } from "@/modules/dashboard/server/current-shop";
import { dashboardApiUrl, dashboardUrl } from "@/modules/dashboard/urls";
import { ExportCard } from "@/modules/imports/ui/export-card";
import { ImportCard } from "@/modules/imports/ui/import-card";

export const metadata: Metadata = { title: "Import and export" };

export default async function ImportPage({
  params,
}: {
  params: Promise<{ slug: string }>;
}): Promise<ReactNode> {
  const { slug } = await requireShop((await params).slug);

  return (
    <>
      <PageHeader title="Import and export" description="Bring your catalogue along, and take it with you." />
      <ImportCard slug={slug} productsUrl={dashboardUrl(slug, "/products")} />
      <ExportCard url={dashboardApiUrl(slug, "/catalogue.csv")} />
    </>
  );
}
