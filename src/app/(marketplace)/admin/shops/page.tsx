import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { listShops } from "@/modules/admin/server/shops";
import { AdminFrame } from "@/modules/admin/ui/admin-frame";
import { ShopsView } from "@/modules/admin/ui/shops-view";
import { requireOperator } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("All shops");

export default async function ShopsPage(props: SearchPageProps): Promise<ReactNode> {
  await requireOperator();
  const query = await queryOf(props);
  return (
    <AdminFrame path="/admin/shops">
      <ShopsView page={await listShops(query)} query={query} />
    </AdminFrame>
  );
}
