import type { ReactNode } from "react";
import { currentViewer } from "@/modules/auth/server/current-viewer";
import { ownedShops, requireShop } from "@/modules/dashboard/server/current-shop";
import { ShopFrame } from "@/modules/dashboard/ui/frame/shop-frame";

type Props = { params: Promise<{ slug: string }>; children: ReactNode };

export default async function ShopLayout({ params, children }: Props): Promise<ReactNode> {
  const viewer = await currentViewer();
  // The page sends a guest to sign in, since only it knows where to come back to.
  if (!viewer) return children;

  const shop = await requireShop((await params).slug);
  const shops = await ownedShops(viewer.id);

  return (
    <ShopFrame shop={shop} shops={shops}>
      {children}
    </ShopFrame>
  );
}
