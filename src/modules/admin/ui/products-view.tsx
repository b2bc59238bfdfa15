import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { SearchForm } from "@/components/ui/search-form";
import { productUrl } from "@/modules/tenants/urls";
import { hideProductAction } from "../actions";
import type { ModeratedProduct } from "../server/products";
import { ActionButton } from "./action-button";
import { Listing, type ListProps, RowText, ShowFilter } from "./listing";

function productRow({ id, name, shop, status, hiddenAt }: ModeratedProduct): ReactNode {
  const verb = hiddenAt ? "Show" : "Hide";
  const hasPage = status === "published" && !hiddenAt;
  return (
    <>
      <RowText
        title={
          hasPage ? (
            <a href={productUrl(shop, id)} className="hover:underline">
              {name}
            </a>
          ) : (
            name
          )
        }
      >
        {shop} · {status}
      </RowText>
      {hiddenAt && <Badge variant="destructive">Hidden</Badge>}
      <Link href={`/admin/reviews?q=${id}`} className="link text-sm">
        Reviews
      </Link>
      <ActionButton
        action={hideProductAction.bind(null, id, !hiddenAt)}
        done={`${name} is ${hiddenAt ? "no longer hidden" : "hidden"}.`}
        aria-label={`${verb} ${name}`}
      >
        {verb}
      </ActionButton>
    </>
  );
}

export function ProductsView({ page, query }: ListProps<ModeratedProduct>): ReactNode {
  return (
    <>
      <SearchForm label={query.shop ? `Name, in ${query.shop}` : "Name, link or ID"} value={query.q}>
        {query.shop && <input type="hidden" name="shop" value={query.shop} />}
        <ShowFilter value={query.show} options={{ hidden: "Hidden" }} />
      </SearchForm>
      <Listing page={page} query={query} things="products" row={productRow} />
    </>
  );
}
