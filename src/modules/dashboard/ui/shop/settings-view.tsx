import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { getPublicSettings } from "@/lib/public-settings";
import { SHIPPING_COUNTRIES } from "@/modules/payments/countries";
import type { Tenant } from "@/modules/tenants/schema";
import { Section } from "../section";
import { LogoForm } from "./logo-form";
import { ProfileForm } from "./profile-form";
import { ShippingForm } from "./shipping-form";

function namedCountries(): { id: string; name: string }[] {
  const { locale } = getPublicSettings();
  const names = new Intl.DisplayNames(locale, { type: "region" });
  const { compare } = new Intl.Collator(locale);
  return SHIPPING_COUNTRIES.map((id) => ({ id, name: names.of(id) ?? id })).sort((a, b) =>
    compare(a.name, b.name),
  );
}

export function SettingsView({ shop }: { shop: Tenant }): ReactNode {
  return (
    <>
      <PageHeader title="Settings" />
      <div className="flex max-w-3xl flex-col gap-6">
        <Section title="Profile" description="What buyers see at the top of your shop.">
          <LogoForm slug={shop.slug} name={shop.name} logoKey={shop.logoKey} />
          <ProfileForm slug={shop.slug} name={shop.name} description={shop.description} />
        </Section>
        <Section
          title="Shipping"
          description="Charged once on an order with physical products. It carries no fee."
        >
          <ShippingForm
            slug={shop.slug}
            rate={shop.shippingRate}
            served={shop.shippingCountries}
            countries={namedCountries()}
          />
        </Section>
      </div>
    </>
  );
}
