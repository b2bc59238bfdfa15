"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { SubmitButton } from "@/components/ui/submit-button";
import { toast } from "@/components/ui/toast";
import { createDiscountAction } from "@/modules/dashboard/actions/discounts";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import { dashboardUrl } from "@/modules/dashboard/urls";
import { ActionForm } from "../forms/action-form";
import { AmountInput } from "../forms/amount-input";
import { Choice } from "../forms/choice";
import { FailureAlert } from "../forms/failure-alert";
import { type PickedProduct, ProductPicker } from "./product-picker";

/** A `datetime-local` value has no zone, so the browser reads it by the seller's own clock. */
function instantOf(localTime: string | undefined): string | undefined {
  return localTime ? (new Date(localTime).toJSON() ?? localTime) : undefined;
}

export function DiscountForm({ slug }: { slug: string }): ReactNode {
  const [kind, setKind] = useState<"percentage" | "amount">("percentage");
  const [scope, setScope] = useState<"shop" | "products">("shop");
  const [products, setProducts] = useState<PickedProduct[]>([]);
  const { run, pending, failure } = useAction();
  const router = useRouter();
  const errors = failure?.fields ?? {};

  function create({
    code = "",
    maxUses = "",
    percentOff,
    amountOff,
    startsAt,
    endsAt,
  }: Record<string, string>): void {
    const productIds = scope === "products" ? products.map(({ id }) => id) : undefined;
    const dates = { startsAt: instantOf(startsAt), endsAt: instantOf(endsAt) };
    run(
      () => createDiscountAction(slug, { code, maxUses, percentOff, amountOff, productIds, ...dates }),
      () => {
        toast("The code is ready.");
        router.replace(dashboardUrl(slug, "/discounts"));
      },
    );
  }

  return (
    <ActionForm failure={failure} onSubmit={create}>
      <Field label="Code" hint="Buyers type this at checkout, in any letter case." error={errors.code}>
        <Input
          name="code"
          autoComplete="off"
          spellCheck={false}
          placeholder="Launch20"
          className="uppercase"
        />
      </Field>
      <Choice
        legend="Discount"
        value={kind}
        onChange={setKind}
        options={[
          { value: "percentage", label: "A percentage", hint: "Off each product." },
          { value: "amount", label: "An amount", hint: "Once off the order." },
        ]}
      />
      <div className="grid gap-x-3 gap-y-5 sm:grid-cols-2">
        {kind === "percentage" ? (
          <Field label="Percent off" error={errors.percentOff}>
            <Input name="percentOff" inputMode="numeric" autoComplete="off" placeholder="20" />
          </Field>
        ) : (
          <Field label="Amount off" error={errors.amountOff}>
            <AmountInput name="amountOff" />
          </Field>
        )}
        <Field label="Limit on uses" error={errors.maxUses}>
          <Input name="maxUses" inputMode="numeric" autoComplete="off" placeholder="No limit" />
        </Field>
        <Field label="Starts" hint="By your own clock. Empty means now." error={errors.startsAt}>
          <Input name="startsAt" type="datetime-local" />
        </Field>
        <Field label="Ends" hint="Empty means when you end it." error={errors.endsAt}>
          <Input name="endsAt" type="datetime-local" />
        </Field>
      </div>
      <Choice
        legend="Applies to"
        value={scope}
        onChange={setScope}
        options={[
          { value: "shop", label: "The whole shop" },
          { value: "products", label: "Chosen products" },
        ]}
      />
      {scope === "products" && (
        <ProductPicker slug={slug} picked={products} error={errors.productIds} onChange={setProducts} />
      )}
      <FailureAlert failure={failure} />
      <SubmitButton variant="pink" pending={pending} className="self-start">
        Create code
      </SubmitButton>
    </ActionForm>
  );
}
