import type { ReactNode } from "react";
import { Card, CardTitle } from "@/components/ui/card";
import { Markdown } from "@/components/ui/markdown";
import type { ProductDetails } from "@/modules/products/product";
import { shelfUrl } from "@/modules/storefront/filters";
import { Chip } from "../browse/chip";

export function ProductDescription({ product }: { product: ProductDetails }): ReactNode {
  const { description, tags, shop } = product;

  return (
    <Card className="flex flex-col gap-4">
      <CardTitle className="text-2xl">About this product</CardTitle>
      {description ? (
        <Markdown text={description} className="sm:text-lg" />
      ) : (
        <p className="text-muted-foreground">The seller has not described it yet.</p>
      )}
      {tags.length > 0 && (
        <div className="mt-2 flex flex-wrap gap-2">
          {tags.map((tag) => (
            <Chip key={tag} href={shelfUrl({ shop, filters: { tag } })}>
              <span className="truncate">#{tag}</span>
            </Chip>
          ))}
        </div>
      )}
    </Card>
  );
}
