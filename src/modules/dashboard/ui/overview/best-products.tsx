import type { ReactNode } from "react";
import { CardTitle } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Picture } from "@/components/ui/picture";
import { listBestProducts } from "@/modules/dashboard/server/overview";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { Tenant } from "@/modules/tenants/schema";
import { Row, RowList } from "../row-list";

export async function BestProducts({ shop }: { shop: Tenant }): Promise<ReactNode> {
  const products = await listBestProducts(shop);
  if (products.length === 0) return null;

  return (
    <section className="flex min-w-0 flex-col gap-3">
      <CardTitle>Best sellers of all time</CardTitle>
      <RowList label="Best sellers">
        {products.map(({ id, name, unitsSold, image }) => (
          <Row key={id}>
            <Picture picture={image} sizes="44px" alt="" className="size-11 shrink-0 rounded-md border" />
            <Link
              href={dashboardUrl(shop.slug, `/products/${id}`)}
              className="row-link line-clamp-2 grow font-semibold"
            >
              {name}
            </Link>
            <span className="shrink-0 tabular-nums">{unitsSold} sold</span>
          </Row>
        ))}
      </RowList>
    </section>
  );
}
