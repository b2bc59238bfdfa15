import type { ReactNode } from "react";
import { shopAt } from "@/modules/storefront/server/lookups";
import { ShopFooter } from "@/modules/storefront/ui/frame/footers";
import { Frame } from "@/modules/storefront/ui/frame/frame";
import { ShopNavbar } from "@/modules/storefront/ui/frame/shop-navbar";

type Props = { params: Promise<{ slug: string }>; children: ReactNode };

export default async function ShopLayout({ params, children }: Props): Promise<ReactNode> {
  const shop = await shopAt((await params).slug);

  return (
    <Frame navbar={<ShopNavbar shop={shop} />} footer={<ShopFooter />}>
      {children}
    </Frame>
  );
}
