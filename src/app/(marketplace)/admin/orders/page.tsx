import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { listAllOrders } from "@/modules/admin/server/orders";
import { AdminFrame } from "@/modules/admin/ui/admin-frame";
import { OrdersView } from "@/modules/admin/ui/orders-view";
import { requireOperator } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("All orders");

export default async function OrdersPage(props: SearchPageProps): Promise<ReactNode> {
  await requireOperator();
  const query = await queryOf(props);
  return (
    <AdminFrame path="/admin/orders">
      <OrdersView page={await listAllOrders(query)} query={query} />
    </AdminFrame>
  );
}
