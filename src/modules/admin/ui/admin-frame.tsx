import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { TabLinks } from "@/components/ui/tab-links";
import { ReloadOnSessionChange } from "@/modules/auth/ui/reload-on-session-change";

const PAGES = {
  "/admin": { label: "Overview", description: "What the marketplace has earned, from the ledger." },
  "/admin/shops": {
    label: "Shops",
    description: "A suspended shop is hidden and cannot sell. Its buyers keep what they bought.",
  },
  "/admin/orders": { label: "Orders", description: "Every checkout, and each shop's part in it." },
  "/admin/products": {
    label: "Products",
    description: "A hidden product leaves the marketplace, and its seller cannot bring it back.",
  },
  "/admin/reviews": { label: "Reviews", description: "A hidden review is neither shown nor counted." },
  "/admin/jobs": {
    label: "Failed jobs",
    description: "Payouts, mail and other work whose last attempt failed. Retrying is safe.",
  },
} as const;

export function AdminFrame({ path, children }: { path: keyof typeof PAGES; children: ReactNode }): ReactNode {
  const links = Object.entries(PAGES).map(([href, { label }]) => ({ href, label }));
  return (
    <div className="page flex flex-col gap-6 py-10">
      <ReloadOnSessionChange />
      <TabLinks label="Operator's pages" links={links} current={path} />
      <PageHeader title={PAGES[path].label} description={PAGES[path].description} />
      {children}
    </div>
  );
}
