import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { db } from "@/lib/db/client";
import { wasOrdered } from "@/modules/dashboard/server/product-orders";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { EditableProduct } from "@/modules/products/editable";
import type { Tenant } from "@/modules/tenants/schema";
import { productUrl } from "@/modules/tenants/urls";
import { BackLink } from "../back-link";
import { ShareButtons } from "../share-buttons";
import { ProductEditor } from "./product-editor";

export async function EditorView({
  shop,
  product,
}: {
  shop: Tenant;
  product?: EditableProduct;
}): Promise<ReactNode> {
  const isShown = product?.status === "published" && !product.hidden;

  return (
    <>
      <BackLink href={dashboardUrl(shop.slug, "/products")}>All products</BackLink>
      <PageHeader title={product?.name ?? "New product"}>
        {isShown && <ShareButtons url={productUrl(shop.slug, product.id)}>View product</ShareButtons>}
      </PageHeader>
      {product?.hidden && (
        <Alert variant="warning">The marketplace's operator has hidden this product from buyers.</Alert>
      )}
      {isShown && !shop.payoutsReady && (
        <Alert variant="warning">
          Nobody can buy this until you{" "}
          <Link href={dashboardUrl(shop.slug, "/payouts")} className="link font-bold">
            set up payouts
          </Link>
          .
        </Alert>
      )}
      <ProductEditor
        slug={shop.slug}
        product={product}
        wasOrdered={product && (await wasOrdered(db(), product.id))}
      />
    </>
  );
}
