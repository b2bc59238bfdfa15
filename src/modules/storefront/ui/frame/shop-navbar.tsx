import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { Tenant } from "@/modules/tenants/schema";
import { generateTenantURL } from "@/modules/tenants/urls";
import { ShopAvatar } from "../shop/shop-avatar";
import { ShopActions } from "./shop-actions";

export function ShopNavbar({ shop }: { shop: Tenant }): ReactNode {
  return (
    <header className="sticky top-0 z-30 border-b bg-white">
      <nav aria-label="Shop" className="page relative flex h-17 items-center">
        <Link
          href={generateTenantURL(shop.slug)}
          className="flex max-w-[calc(100%-11rem)] items-center gap-2.5"
        >
          <ShopAvatar shop={shop} className="size-9 text-base" />
          <span className="truncate font-bold tracking-tight sm:text-xl">{shop.name}</span>
        </Link>
        <div className="flex flex-1 justify-end gap-2">
          <ShopActions slug={shop.slug} />
        </div>
      </nav>
    </header>
  );
}
