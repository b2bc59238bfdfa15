import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, CardTitle } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { getPublicSettings, marketplaceUrl } from "@/lib/public-settings";
import { removeDomainAction } from "@/modules/dashboard/actions/domain";
import { proofRecord, type ShopDomain } from "@/modules/tenants/server/domains";
import { generateTenantURL, originOfHostname } from "@/modules/tenants/urls";
import { ConfirmButton } from "../forms/confirm-button";
import { DnsRecord } from "./dns-record";
import { RequestDomainForm } from "./request-domain-form";
import { VerifyDomainForm } from "./verify-domain-form";

export function DomainView({ slug, domain }: { slug: string; domain: ShopDomain | undefined }): ReactNode {
  const address = marketplaceUrl(generateTenantURL(slug));
  return (
    <>
      <PageHeader
        title="Domain"
        description={`Give your shop an address of your own. ${address} keeps working.`}
      />
      <Card className="flex max-w-3xl flex-col gap-5">
        {domain ? <DomainSteps slug={slug} domain={domain} /> : <RequestDomainForm slug={slug} />}
      </Card>
    </>
  );
}

function DomainSteps({ slug, domain }: { slug: string; domain: ShopDomain }): ReactNode {
  const { hostname, verifiedAt } = domain;
  const origin = originOfHostname(hostname);
  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        <CardTitle className="wrap-anywhere">{hostname}</CardTitle>
        <Badge variant={verifiedAt ? "success" : "warning"}>
          {verifiedAt ? "Verified" : "Waiting for DNS"}
        </Badge>
      </div>

      {verifiedAt ? (
        <p className="wrap-anywhere">
          Your shop opens at{" "}
          <a href={origin} className="link">
            {origin}
          </a>{" "}
          for as long as this record points here. Buyers pay on the marketplace.
        </p>
      ) : (
        <>
          <p>Add these two records where you manage the domain. The first proves that it is yours.</p>
          <DnsRecord type="TXT" {...proofRecord(domain)} />
        </>
      )}
      <DnsRecord type="CNAME" name={hostname} value={new URL(getPublicSettings().publicUrl).hostname} />
      <p className="text-sm text-muted-foreground">
        A bare domain such as example.com cannot have a CNAME. Give it an ALIAS or ANAME record with the same
        value.
      </p>

      {!verifiedAt && <VerifyDomainForm slug={slug} />}
      <div className="border-t pt-5">
        <ConfirmButton
          title="Remove this domain?"
          description={`Links to ${hostname} will stop working.`}
          confirm="Remove"
          done="The domain is removed."
          action={removeDomainAction.bind(null, slug)}
        >
          Remove domain
        </ConfirmButton>
      </div>
    </>
  );
}
