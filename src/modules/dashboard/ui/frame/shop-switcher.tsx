import { ChevronsUpDownIcon, PlusIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { dashboardUrl, NEW_SHOP_URL } from "@/modules/dashboard/urls";
import { ShopAvatar } from "@/modules/storefront/ui/shop/shop-avatar";
import type { Tenant } from "@/modules/tenants/schema";

const ROW: string = "flex items-center gap-2.5 px-3 py-2 -outline-offset-2 hover:bg-muted";

export function ShopSwitcher({ shop, shops }: { shop: Tenant; shops: Tenant[] }): ReactNode {
  return (
    <details className="mx-3 mt-3 overflow-hidden rounded-md border bg-background">
      <summary className={ROW}>
        <ShopAvatar shop={shop} className="size-9" />
        <span className="grow truncate font-bold">{shop.name}</span>
        <span className="sr-only">Switch shop</span>
        <ChevronsUpDownIcon className="size-4 shrink-0" />
      </summary>
      <ul className="border-t bg-white">
        {shops
          .filter((other) => other.id !== shop.id)
          .map((other) => (
            <li key={other.id}>
              <Link href={dashboardUrl(other.slug)} className={ROW}>
                <ShopAvatar shop={other} className="size-9" />
                <span className="truncate">{other.name}</span>
              </Link>
            </li>
          ))}
        <li>
          <Link href={NEW_SHOP_URL} className={ROW}>
            <PlusIcon className="size-9 p-2" />
            Open another shop
          </Link>
        </li>
      </ul>
    </details>
  );
}
