import type { ReactNode } from "react";
import { CardTitle } from "@/components/ui/card";
import { listSales } from "@/modules/orders/server/sales";
import type { Tenant } from "@/modules/tenants/schema";
import { SaleList } from "../sales/sale-list";

export async function LatestSales({ shop }: { shop: Tenant }): Promise<ReactNode> {
  const { items } = await listSales(shop.id, { limit: 5 });

  return (
    <section className="flex min-w-0 flex-col gap-3">
      <CardTitle>Latest sales</CardTitle>
      <SaleList slug={shop.slug} sales={items} />
    </section>
  );
}
