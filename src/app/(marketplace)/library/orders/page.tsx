import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { requireViewer } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";
import { listOrderHistory } from "@/modules/library/server/order-history";
import { LibraryFrame } from "@/modules/library/ui/library-frame";
import { OrderHistoryView } from "@/modules/library/ui/order-history-view";

export const metadata: Metadata = privatePage("Your orders");

export default async function OrderHistoryPage(props: SearchPageProps): Promise<ReactNode> {
  const viewer = await requireViewer("/library/orders");
  const query = await queryOf(props);
  return (
    <LibraryFrame viewer={viewer} path="/library/orders">
      <OrderHistoryView page={await listOrderHistory(viewer, query)} query={query} />
    </LibraryFrame>
  );
}
