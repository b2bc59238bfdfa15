import type { Metadata } from "next";
import type { ReactNode } from "react";
import { requireViewer } from "@/modules/auth/server/current-viewer";
import { privatePage } from "@/modules/auth/ui/private-page";
import { LibraryFrame } from "@/modules/library/ui/library-frame";
import { AccountView } from "@/modules/privacy/ui/account-view";
import { listOwnedTenants } from "@/modules/tenants/server/tenants";

export const metadata: Metadata = privatePage("Your account");

export default async function AccountPage(): Promise<ReactNode> {
  const viewer = await requireViewer("/account");
  const shops = await listOwnedTenants(viewer.id);
  return (
    <LibraryFrame viewer={viewer} path="/account">
      <AccountView viewer={viewer} shopNames={shops.map((shop) => shop.name)} />
    </LibraryFrame>
  );
}
