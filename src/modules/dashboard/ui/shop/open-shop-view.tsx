import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { getConfig } from "@/lib/config";
import { OpenShopForm } from "./open-shop-form";

export function OpenShopView(): ReactNode {
  return (
    <main id="main" className="mx-auto flex w-full max-w-xl flex-col gap-8 px-4 py-10">
      <PageHeader
        title="Open your shop"
        description={`Sell downloads or things you ship. Opening is free; the marketplace keeps ${getConfig().feeBasisPoints / 100}% of each sale.`}
      />
      <Card className="shadow-hard">
        <OpenShopForm />
      </Card>
    </main>
  );
}
