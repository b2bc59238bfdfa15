import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DashboardHeader } from "@/modules/dashboard/ui/frame/dashboard-header";

export const metadata: Metadata = { robots: { index: false } };

export default function DashboardLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <DashboardHeader />
      {children}
    </>
  );
}
