import { PlusIcon, TicketPercentIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardUrl } from "@/modules/dashboard/urls";
import { listDiscountCodes } from "@/modules/discounts/server/codes";
import { productNames } from "@/modules/products/server/product-names";
import type { Tenant } from "@/modules/tenants/schema";
import { RowList } from "../row-list";
import { DiscountRow, NAMED_PRODUCTS } from "./discount-row";

export async function DiscountsView({ shop }: { shop: Tenant }): Promise<ReactNode> {
  const discounts = await listDiscountCodes(shop.id);
  const names = await productNames(
    shop.id,
    discounts.flatMap(({ productIds }) => productIds?.slice(0, NAMED_PRODUCTS) ?? []),
  );

  return (
    <>
      <PageHeader title="Discounts">
        <Button asChild variant="pink">
          <Link href={dashboardUrl(shop.slug, "/discounts/new")}>
            <PlusIcon />
            New code
          </Link>
        </Button>
      </PageHeader>
      {discounts.length === 0 ? (
        <EmptyState
          icon={<TicketPercentIcon />}
          title="No discount codes"
          description="Take a percentage or an amount off your whole shop or chosen products, for a while or for the first few buyers."
        />
      ) : (
        <RowList label="Discount codes">
          {discounts.map((discount) => (
            <DiscountRow key={discount.id} slug={shop.slug} discount={discount} productNames={names} />
          ))}
        </RowList>
      )}
    </>
  );
}
