import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { marketplaceHref } from "@/lib/public-settings";
import { useCartSelector } from "@/modules/checkout/hooks/use-cart-selector";
import { allLines, countItems } from "@/modules/checkout/store/carts";
import { itemCount } from "../item-count";

export function OtherShops({ shop }: { shop: string }): ReactNode {
  const count = useCartSelector(({ tenantCarts }) =>
    countItems(allLines(tenantCarts).filter((line) => line.shop !== shop)),
  );
  if (count === 0) return null;

  return (
    <p className="text-muted-foreground">
      You also have {itemCount(count)} elsewhere.{" "}
      <Link href={marketplaceHref("/cart")} className="link font-medium text-foreground">
        Check out all shops at once
      </Link>
    </p>
  );
}
