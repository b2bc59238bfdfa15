import { ArrowRightIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { Tenant } from "@/modules/tenants/schema";
import { generateTenantURL } from "@/modules/tenants/urls";
import { ShopAvatar } from "../shop/shop-avatar";

export function SellerLink({ shop }: { shop: Tenant }): ReactNode {
  return (
    <Link
      href={generateTenantURL(shop.slug)}
      className="flex items-center gap-3 rounded-b-lg p-4 hover:bg-pink-soft sm:px-6"
    >
      <ShopAvatar shop={shop} className="size-12 text-xl" />
      <span className="min-w-0 flex-1">
        <span className="block text-sm text-muted-foreground">Sold by</span>{" "}
        <span className="block truncate font-bold">{shop.name}</span>
      </span>
      <ArrowRightIcon size={20} />
    </Link>
  );
}
