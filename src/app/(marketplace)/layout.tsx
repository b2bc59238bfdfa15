import type { ReactNode } from "react";
import { MarketplaceFooter } from "@/modules/storefront/ui/frame/footers";
import { Frame } from "@/modules/storefront/ui/frame/frame";
import { MarketplaceNavbar } from "@/modules/storefront/ui/frame/marketplace-navbar";

export default function MarketplaceLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Frame navbar={<MarketplaceNavbar />} footer={<MarketplaceFooter />}>
      {children}
    </Frame>
  );
}
