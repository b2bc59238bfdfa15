import type { ReactNode } from "react";
import { requireViewer } from "@/modules/auth/server/current-viewer";
import { ownedShops, requireShop } from "@/modules/dashboard/server/current-shop";
import { ShopFrame } from "@/modules/dashboard/ui/frame/shop-frame";

type Props = { params: Promise<{ slug: string }>; children: ReactNode };

export default async function ShopLayout({ params, children }: Props): Promise<ReactNode> {
  const shop = await requireShop((await params).slug);
  const shops = await ownedShops((await requireViewer()).id);

  return (
    <ShopFrame shop={shop} shops={shops}>
      {children}
    </ShopFrame>
  );
}
