import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readEarnings } from "@/modules/admin/server/earnings";
import { countFailedJobs } from "@/modules/admin/server/failed-jobs";
import { AdminFrame } from "@/modules/admin/ui/admin-frame";
import { OverviewView } from "@/modules/admin/ui/overview-view";
import { requireOperator } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";

export const metadata: Metadata = privatePage("Marketplace overview");

export default async function OverviewPage(): Promise<ReactNode> {
  await requireOperator();
  const [earnings, failedJobs] = await Promise.all([readEarnings(), countFailedJobs()]);
  return (
    <AdminFrame path="/admin">
      <OverviewView earnings={earnings} failedJobs={failedJobs} />
    </AdminFrame>
  );
}
