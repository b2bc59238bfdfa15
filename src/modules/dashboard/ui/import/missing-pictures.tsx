import Link from "next/link";
import type { ReactNode } from "react";
import { dashboardUrl } from "@/modules/dashboard/urls";
import { countOf } from "@/modules/imports/catalogue";
import { listFailedPictures } from "@/modules/imports/server/pictures/failed-pictures";
import type { Tenant } from "@/modules/tenants/schema";
import { Row, RowList } from "../row-list";
import { Section } from "../section";

export async function MissingPictures({ shop }: { shop: Tenant }): Promise<ReactNode> {
  const { total, products } = await listFailedPictures(shop.id);
  if (total === 0) return null;

  return (
    <Section
      title={`Pictures of ${countOf(total, "product")} could not be downloaded`}
      description="Import the file again to retry them, or upload them in the product's editor. They are listed here for a week."
    >
      <RowList label="Missing pictures">
        {products.map(({ id, name, failures }) => (
          <Row key={id}>
            <div className="flex min-w-0 flex-col gap-1">
              <Link href={dashboardUrl(shop.slug, `/products/${id}`)} className="link w-fit font-semibold">
                {name}
              </Link>
              {failures.map(({ url, reason }) => (
                <p key={url} className="text-sm">
                  <span className="line-clamp-2 text-muted-foreground">{url}</span>
                  {reason}
                </p>
              ))}
            </div>
          </Row>
        ))}
      </RowList>
      {total > products.length && (
        <p className="text-sm text-muted-foreground">The first {products.length} are shown.</p>
      )}
    </Section>
  );
}
