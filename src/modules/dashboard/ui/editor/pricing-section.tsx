import { PlusIcon } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { Button } from "@/components/ui/button";
import { currencyOf } from "@/lib/currencies";
import { MAX_VARIANTS } from "@/lib/limits";
import { formatMoney } from "@/lib/money";
import { getPublicSettings } from "@/lib/public-settings";
import type { SectionProps } from "@/modules/dashboard/hooks/use-product-form";
import { Section } from "../section";
import { VariantRow } from "./variant-row";

export function PricingSection({ fields: { variants }, change, errors }: SectionProps): ReactNode {
  const added = useRef(0);
  const { minimumCharge } = currencyOf(getPublicSettings().currency);

  function addVariant(): void {
    const price = variants.at(-1)?.price ?? "";
    change({
      variants: [...variants, { key: `added-${++added.current}`, name: "", sku: "", price, stock: "" }],
    });
  }

  return (
    <Section
      title="Price and stock"
      description={`A price of 0 makes it free. An order that is not free must reach ${formatMoney(minimumCharge)}.`}
    >
      {variants.map((variant, index) => (
        <VariantRow
          key={variant.key}
          variant={variant}
          number={index + 1}
          isAlone={variants.length === 1}
          errorOf={(field) => errors[`variants.${index}.${field}`]}
          onChange={(changes) => change({ variants: variants.with(index, { ...variant, ...changes }) })}
          onRemove={() => change({ variants: variants.toSpliced(index, 1) })}
        />
      ))}
      {variants.length < MAX_VARIANTS ? (
        <Button type="button" variant="elevated" size="sm" className="self-start" onClick={addVariant}>
          <PlusIcon />
          Add a variant
        </Button>
      ) : (
        <p className="text-sm text-muted-foreground">A product has at most {MAX_VARIANTS} variants.</p>
      )}
    </Section>
  );
}
