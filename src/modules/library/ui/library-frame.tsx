import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { TabLinks } from "@/components/ui/tab-links";
import { ReloadOnSessionChange } from "@/modules/auth/ui/reload-on-session-change";
import { VerificationNotice } from "@/modules/auth/ui/verification-notice";
import type { Viewer } from "@/modules/auth/viewer";

const PAGES = {
  "/library": { label: "Library", description: "Everything you have bought, ready whenever you are." },
  "/library/orders": { label: "Orders", description: "Your receipts, and where your parcels are." },
  "/account": { label: "Account", description: "Your name, your password and your data." },
} as const;

type Props = { viewer: Viewer; path: keyof typeof PAGES; children: ReactNode };

export function LibraryFrame({ viewer, path, children }: Props): ReactNode {
  const links = Object.entries(PAGES).map(([href, { label }]) => ({ href, label }));
  return (
    <div className="page flex flex-col gap-6 py-10">
      <ReloadOnSessionChange />
      <PageHeader title={PAGES[path].label} description={PAGES[path].description} />
      <TabLinks label="Your pages" links={links} current={path} />
      <VerificationNotice viewer={viewer} />
      {children}
    </div>
  );
}
