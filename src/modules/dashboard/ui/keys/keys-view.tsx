import { KeyRoundIcon } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { formatDate } from "@/lib/dates";
import { marketplaceUrl } from "@/lib/public-settings";
import { revokeKeyAction } from "@/modules/dashboard/actions/keys";
import type { Tenant } from "@/modules/tenants/schema";
import { listApiKeys } from "@/modules/tenants/server/api-keys";
import { ConfirmButton } from "../forms/confirm-button";
import { Row, RowList } from "../row-list";
import { Section } from "../section";
import { NewKeyButton } from "./new-key-button";

export async function KeysView({ shop }: { shop: Tenant }): Promise<ReactNode> {
  const keys = await listApiKeys(shop.id);

  return (
    <>
      <PageHeader
        title="API keys"
        description="A key lets a program change this shop's products, read its sales and refund them."
      >
        <NewKeyButton slug={shop.slug} />
      </PageHeader>
      {keys.length === 0 ? (
        <EmptyState
          icon={<KeyRoundIcon />}
          title="No keys"
          description="You need one only to connect a program of your own."
        />
      ) : (
        <RowList label="Keys">
          {keys.map((key) => (
            <Row key={key.id}>
              <div className="min-w-0 grow">
                <p className="font-semibold">{key.name}</p>
                <p className="text-sm text-muted-foreground">
                  Ends in <code>{key.ending}</code> · Made {formatDate(key.createdAt)} ·{" "}
                  {key.lastUsedAt ? `Last used ${formatDate(key.lastUsedAt)}` : "Never used"}
                </p>
              </div>
              <ConfirmButton
                size="sm"
                aria-label={`Revoke ${key.name}`}
                title="Revoke this key?"
                description={`Whatever uses "${key.name}" stops working at once.`}
                confirm="Revoke key"
                done="The key is revoked."
                action={revokeKeyAction.bind(null, shop.slug, key.id)}
              >
                Revoke
              </ConfirmButton>
            </Row>
          ))}
        </RowList>
      )}
      <Section title="Try it" description="This lists your latest sales.">
        <pre className="rounded-md bg-black p-4 text-sm wrap-anywhere whitespace-pre-wrap text-white">
          {`curl -H "Authorization: Bearer $KEY" ${marketplaceUrl("/api/v1/seller/sales")}`}
        </pre>
      </Section>
    </>
  );
}
