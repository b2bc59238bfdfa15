import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { Tenant } from "@/modules/tenants/schema";
import { ShopNavigation } from "./shop-navigation";
import { ShopSwitcher } from "./shop-switcher";

type Props = { shop: Tenant; shops: Tenant[]; children: ReactNode };

export function ShopFrame({ shop, shops, children }: Props): ReactNode {
  return (
    <div className="flex grow flex-col lg:flex-row">
      <aside aria-label="Your shop" className="shrink-0 border-b bg-white lg:w-60 lg:border-r lg:border-b-0">
        <div className="lg:sticky lg:top-0 lg:max-h-dvh lg:overflow-y-auto">
          <ShopSwitcher shop={shop} shops={shops} />
          <ShopNavigation slug={shop.slug} />
        </div>
      </aside>
      <main id="main" className="mx-auto flex w-full max-w-6xl min-w-0 flex-col gap-8 px-4 py-8 sm:px-8">
        {shop.suspendedAt && (
          <Alert variant="warning" title="This shop is suspended">
            Nobody can see it or buy from it. Ask the marketplace's operator why.
          </Alert>
        )}
        {children}
      </main>
    </div>
  );
}
