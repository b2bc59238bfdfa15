import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardApiUrl, dashboardUrl } from "@/modules/dashboard/urls";
import { ExportCard } from "@/modules/imports/ui/export-card";
import { ImportCard } from "@/modules/imports/ui/import-card";
import type { Tenant } from "@/modules/tenants/schema";
import { MissingPictures } from "./missing-pictures";

export function ImportView({ shop }: { shop: Tenant }): ReactNode {
  return (
    <>
      <PageHeader title="Import and export" description="Bring your catalogue along, and take it with you." />
      <ImportCard slug={shop.slug} productsUrl={dashboardUrl(shop.slug, "/products")} />
      <MissingPictures shop={shop} />
      <ExportCard url={dashboardApiUrl(shop.slug, "/catalogue.csv")} />
    </>
  );
}
