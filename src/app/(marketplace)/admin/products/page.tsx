import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { listModeratedProducts } from "@/modules/admin/server/products";
import { AdminFrame } from "@/modules/admin/ui/admin-frame";
import { ProductsView } from "@/modules/admin/ui/products-view";
import { requireOperator } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("All products");

export default async function ProductsPage(props: SearchPageProps): Promise<ReactNode> {
  await requireOperator();
  const query = await queryOf(props);
  return (
    <AdminFrame path="/admin/products">
      <ProductsView page={await listModeratedProducts(query)} query={query} />
    </AdminFrame>
  );
}
