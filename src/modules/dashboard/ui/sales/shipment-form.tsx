"use client";

import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { SubmitButton } from "@/components/ui/submit-button";
import { markShippedAction } from "@/modules/dashboard/actions/sales";
import { useSaving } from "@/modules/dashboard/hooks/use-saving";
import { ActionForm } from "../forms/action-form";
import { FailureAlert } from "../forms/failure-alert";

type Props = { slug: string; saleId: string; isShipped: boolean; trackingNumber: string | null };

export function ShipmentForm({ slug, saleId, isShipped, trackingNumber }: Props): ReactNode {
  const { run, pending, failure } = useSaving("The shipment is saved.");

  return (
    <ActionForm
      failure={failure}
      onSubmit={({ tracking = "" }) => run(() => markShippedAction(slug, saleId, tracking))}
    >
      <Field
        label="Tracking number"
        hint="Optional. The buyer gets a mail either way."
        error={failure?.fields.trackingNumber}
      >
        <Input name="tracking" autoComplete="off" defaultValue={trackingNumber ?? ""} />
      </Field>
      <FailureAlert failure={failure} />
      <SubmitButton variant={isShipped ? "elevated" : "pink"} pending={pending} className="self-start">
        {isShipped ? "Update tracking number" : "Mark as shipped"}
      </SubmitButton>
    </ActionForm>
  );
}
