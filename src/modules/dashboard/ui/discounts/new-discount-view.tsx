import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { Tenant } from "@/modules/tenants/schema";
import { BackLink } from "../back-link";
import { DiscountForm } from "./discount-form";

export function NewDiscountView({ shop }: { shop: Tenant }): ReactNode {
  return (
    <>
      <BackLink href={dashboardUrl(shop.slug, "/discounts")}>All codes</BackLink>
      <PageHeader title="New discount code" />
      <Card className="max-w-3xl">
        <DiscountForm slug={shop.slug} />
      </Card>
    </>
  );
}
