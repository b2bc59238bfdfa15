import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { listModeratedReviews } from "@/modules/admin/server/reviews";
import { AdminFrame } from "@/modules/admin/ui/admin-frame";
import { ReviewsView } from "@/modules/admin/ui/reviews-view";
import { requireOperator } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("All reviews");

export default async function ReviewsPage(props: SearchPageProps): Promise<ReactNode> {
  await requireOperator();
  const query = await queryOf(props);
  return (
    <AdminFrame path="/admin/reviews">
      <ReviewsView page={await listModeratedReviews(query)} query={query} />
    </AdminFrame>
  );
}
