import { ShoppingCart } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { marketplaceHref } from "@/lib/public-settings";
import { generateTenantURL } from "@/modules/tenants/urls";

export function EmptyCart({ shop }: { shop?: string | undefined }): ReactNode {
  return (
    <EmptyState
      icon={<ShoppingCart aria-hidden />}
      title="Your cart is empty"
      description="Whatever you add waits here until you are ready."
    >
      <Button asChild variant="pink">
        <Link href={shop ? generateTenantURL(shop) : marketplaceHref("/")}>
          {shop ? "Back to the shop" : "Browse the shops"}
        </Link>
      </Button>
    </EmptyState>
  );
}
