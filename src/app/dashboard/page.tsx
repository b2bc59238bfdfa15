import { redirect } from "next/navigation";
import { requireViewer } from "@/modules/auth/server/current-viewer";
import { ownedShops } from "@/modules/dashboard/server/current-shop";
import { dashboardUrl, NEW_SHOP_URL } from "@/modules/dashboard/urls";

export default async function DashboardPage(): Promise<never> {
  const viewer = await requireViewer("/dashboard");
  const [shop] = await ownedShops(viewer.id);
  redirect(shop ? dashboardUrl(shop.slug) : NEW_SHOP_URL);
}
