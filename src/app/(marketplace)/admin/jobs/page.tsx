import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { listFailedJobs } from "@/modules/admin/server/failed-jobs";
import { AdminFrame } from "@/modules/admin/ui/admin-frame";
import { JobsView } from "@/modules/admin/ui/jobs-view";
import { requireOperator } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("Failed jobs");

export default async function JobsPage(props: SearchPageProps): Promise<ReactNode> {
  await requireOperator();
  const query = await queryOf(props);
  return (
    <AdminFrame path="/admin/jobs">
      <JobsView page={await listFailedJobs(query)} query={query} />
    </AdminFrame>
  );
}
