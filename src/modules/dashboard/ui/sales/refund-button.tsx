"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { SubmitButton } from "@/components/ui/submit-button";
import { toast } from "@/components/ui/toast";
import { formatMoney, toDecimalString } from "@/lib/money";
import { refundAction } from "@/modules/dashboard/actions/sales";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import type { RefundStatus } from "@/modules/orders/order";
import { ActionForm } from "../forms/action-form";
import { AmountInput } from "../forms/amount-input";
import { DialogButton } from "../forms/dialog-button";
import { FailureAlert } from "../forms/failure-alert";

type Props = { slug: string; saleId: string; refundable: number; refundsSeen: number; canRestock: boolean };

const OUTCOMES: Record<RefundStatus, string> = {
  requested: "Stripe did not answer. The refund will be sent as soon as it does.",
  pending: "The refund is on its way.",
  succeeded: "The refund is sent.",
  failed: "The refund failed. No money has moved.",
};

export function RefundButton(props: Props): ReactNode {
  return (
    <DialogButton
      title="Refund this sale"
      description="Refunding all of it also ends the buyer's downloads and licence keys. A refund cannot be undone."
      content={(close) => <RefundForm {...props} close={close} />}
    >
      Refund
    </DialogButton>
  );
}

function RefundForm({
  slug,
  saleId,
  refundable,
  refundsSeen,
  canRestock,
  close,
}: Props & { close: () => void }): ReactNode {
  const { run, pending, failure } = useAction();
  const router = useRouter();

  function refund({ amount = "", restock }: Record<string, string>): void {
    run(
      () => refundAction(slug, saleId, { amount, restock: restock !== undefined, refundsSeen }),
      (status) => {
        close();
        toast(OUTCOMES[status]);
        router.refresh();
      },
    );
  }

  return (
    <ActionForm failure={failure} onSubmit={refund}>
      <Field label="Amount" hint={`Up to ${formatMoney(refundable)}.`} error={failure?.fields.amount}>
        <AmountInput name="amount" defaultValue={toDecimalString(refundable)} />
      </Field>
      {canRestock && <Checkbox name="restock" label="Put all of this sale's items back in stock" />}
      <FailureAlert failure={failure} />
      <SubmitButton variant="destructive" pending={pending}>
        Send refund
      </SubmitButton>
    </ActionForm>
  );
}
