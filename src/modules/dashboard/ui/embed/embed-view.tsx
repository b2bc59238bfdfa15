import type { ReactNode } from "react";
import { Card, CardTitle } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy-button";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { SearchForm } from "@/components/ui/search-form";
import { marketplaceUrl } from "@/lib/public-settings";
import type { ShopViewProps } from "@/modules/dashboard/page-props";
import { listOwnProducts } from "@/modules/products/server/list-own-products";
import { ReturnOriginsForm } from "./return-origins-form";

function Snippet({ name, code }: { name: string; code: string }): ReactNode {
  return (
    <div className="flex flex-col gap-2">
      <div className="flex items-center justify-between gap-3">
        <h3 className="min-w-0 font-medium wrap-anywhere">{name}</h3>
        <CopyButton text={code} aria-label={`Copy the snippet for ${name}`} />
      </div>
      <pre className="rounded-md bg-muted p-3 text-sm whitespace-pre-wrap wrap-anywhere">{code}</pre>
    </div>
  );
}

export async function EmbedView({ shop, query }: ShopViewProps): Promise<ReactNode> {
  const { items, nextCursor } = await listOwnProducts(shop.id, {
    q: query.q,
    cursor: query.cursor,
    status: "published",
  });
  const script = `<script src="${marketplaceUrl("/embed.js")}" defer></script>`;

  return (
    <>
      <PageHeader
        title="Sell on your own site"
        description="Paste a cart and a button into any page. Prices and stock always come from here."
      />
      <Card className="flex flex-col gap-4">
        <CardTitle>1. Add the cart</CardTitle>
        <Snippet name="The cart, once on each page" code={`${script}\n<funroad-cart></funroad-cart>`} />
      </Card>
      <Card className="flex flex-col gap-5">
        <CardTitle>2. Add a button for each product</CardTitle>
        <SearchForm label="Search your products" value={query.q} />
        {items.length === 0 && (
          <p className="text-muted-foreground">
            {query.q
              ? "No published product has that name."
              : "Publish a product, and its snippet appears here."}
          </p>
        )}
        {items.map((product) => (
          <Snippet
            key={product.id}
            name={product.name}
            code={`${script}\n<funroad-button product="${product.id}"></funroad-button>`}
          />
        ))}
        <Pager query={query} nextCursor={nextCursor} />
      </Card>
      <Card className="flex flex-col gap-4">
        <CardTitle>3. Let buyers come back</CardTitle>
        <p className="text-muted-foreground">
          After paying, buyers are offered the way back only to sites that you list here.
        </p>
        <ReturnOriginsForm slug={shop.slug} origins={shop.returnOrigins} />
      </Card>
    </>
  );
}
