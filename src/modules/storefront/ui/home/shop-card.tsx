import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Picture } from "@/components/ui/picture";
import { cn } from "@/lib/utils";
import type { FeaturedShop } from "@/modules/storefront/server/home";
import { generateTenantURL } from "@/modules/tenants/urls";
import { ShopAvatar } from "../shop/shop-avatar";
import { shopTint } from "../tints";

export function ShopCard({ shop, products }: FeaturedShop): ReactNode {
  return (
    <Link
      href={generateTenantURL(shop.slug)}
      className="drawn-later lift flex min-w-0 flex-col overflow-hidden rounded-lg border bg-white"
    >
      <div className={cn("grid grid-cols-3 gap-2.5 border-b p-4", shopTint(shop.slug))}>
        {products.map((product) => (
          <Picture
            key={product.id}
            picture={product.image}
            sizes="120px"
            alt=""
            className="rounded-md border"
          />
        ))}
      </div>
      <div className="flex gap-3 p-4">
        <ShopAvatar shop={shop} className="size-12 text-xl" />
        <div className="min-w-0">
          <h3 className="truncate text-lg font-bold tracking-tight">{shop.name}</h3>
          <p className="line-clamp-2 text-sm text-muted-foreground">{shop.description}</p>
        </div>
      </div>
    </Link>
  );
}
