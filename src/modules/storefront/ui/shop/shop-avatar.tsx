import type { ReactNode } from "react";
import { Picture } from "@/components/ui/picture";
import { cn } from "@/lib/utils";
import type { Tenant } from "@/modules/tenants/schema";
import { shopTint } from "../tints";

type Props = { shop: Pick<Tenant, "slug" | "name" | "logoKey">; className: string };

/** The shop's logo, or its initial until it has one. */
export function ShopAvatar({ shop, className }: Props): ReactNode {
  const classes = cn(
    "grid shrink-0 place-items-center rounded-full border font-bold uppercase",
    shopTint(shop.slug),
    className,
  );
  if (shop.logoKey)
    return <Picture picture={{ key: shop.logoKey, alt: "" }} sizes="80px" className={classes} />;

  return (
    <span
      aria-hidden
      data-initial={[...shop.name][0]}
      className={cn(classes, "before:content-[attr(data-initial)]")}
    />
  );
}
