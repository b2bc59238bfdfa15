import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { SearchForm } from "@/components/ui/search-form";
import { formatDate } from "@/lib/dates";
import type { Tenant } from "@/modules/tenants/schema";
import { generateTenantURL } from "@/modules/tenants/urls";
import { suspendShopAction } from "../actions";
import type { ShopRow } from "../server/shops";
import { ActionButton } from "./action-button";
import { Listing, type ListProps, RowText, ShowFilter } from "./listing";

function Standing({ shop }: { shop: Tenant }): ReactNode {
  if (!shop.ownerId) return <Badge variant="muted">Closed</Badge>;
  if (shop.suspendedAt) return <Badge variant="destructive">Suspended</Badge>;
  return shop.payoutsReady ? (
    <Badge variant="success">Selling</Badge>
  ) : (
    <Badge variant="warning">No payouts yet</Badge>
  );
}

function shopRow({ shop, ownerEmail }: ShopRow): ReactNode {
  const isSuspended = shop.suspendedAt !== null;
  const verb = isSuspended ? "Reinstate" : "Suspend";
  return (
    <>
      <RowText
        title={
          isSuspended ? (
            shop.name
          ) : (
            <a href={generateTenantURL(shop.slug)} className="hover:underline">
              {shop.name}
            </a>
          )
        }
      >
        {shop.slug} · {ownerEmail ?? "account deleted"} · since {formatDate(shop.createdAt)}
      </RowText>
      <Standing shop={shop} />
      <Link href={`/admin/products?shop=${shop.slug}`} className="link text-sm">
        Products
      </Link>
      {shop.ownerId && (
        <ActionButton
          action={suspendShopAction.bind(null, shop.slug, !isSuspended)}
          done={`${shop.name} is ${isSuspended ? "open again" : "suspended"}.`}
          aria-label={`${verb} ${shop.name}`}
        >
          {verb}
        </ActionButton>
      )}
    </>
  );
}

export function ShopsView({ page, query }: ListProps<ShopRow>): ReactNode {
  return (
    <>
      <SearchForm label="Name, address or owner's email" value={query.q}>
        <ShowFilter value={query.show} options={{ suspended: "Suspended" }} />
      </SearchForm>
      <Listing page={page} query={query} things="shops" row={shopRow} />
    </>
  );
}
