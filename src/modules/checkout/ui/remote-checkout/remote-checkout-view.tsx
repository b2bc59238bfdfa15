"use client";

import type { ReactNode, SubmitEvent } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { PageHeader } from "@/components/ui/page-header";
import { Skeleton } from "@/components/ui/skeleton";
import { formatMoney } from "@/lib/money";
import { type RemoteCheckoutState, useRemoteCheckout } from "@/modules/checkout/hooks/use-remote-checkout";
import { AddressFields, addressIn } from "../checkout/address-fields";
import { QuotedShops } from "./quoted-shops";

function Contents({ request, quote, failure, isPaying, requote, pay }: RemoteCheckoutState): ReactNode {
  if (request === null || quote?.lines.every((line) => line.problem)) {
    return (
      <EmptyState
        title="There is nothing to pay for here"
        description={
          quote?.problems[0]?.message ?? "Go back to the site that you came from and check out again."
        }
      >
        <Button asChild variant="pink">
          <a href="/cart">Open your carts</a>
        </Button>
      </EmptyState>
    );
  }
  if (!quote) {
    if (!failure) return <Skeleton className="h-72" />;
    return (
      <EmptyState title="The prices could not be loaded" description={failure}>
        <Button variant="pink" onClick={requote}>
          Try again
        </Button>
      </EmptyState>
    );
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    void pay(String(form.get("email")), quote?.needsAddress ? addressIn(form) : undefined);
  }
  const warning = failure ?? quote.problems.find((problem) => !problem.productId)?.message;

  return (
    <div className="grid items-start gap-6 lg:grid-cols-[1fr_24rem]">
      <div className="flex min-w-0 flex-col gap-6">
        <QuotedShops quote={quote} />
      </div>
      <Card>
        <form className="flex flex-col gap-4" onSubmit={submit}>
          <Field label="Email" hint="Your receipt goes here.">
            <Input name="email" type="email" autoComplete="email" defaultValue={request?.email} required />
          </Field>
          {quote.needsAddress && <AddressFields countries={quote.shippingCountries} errors={{}} isLive />}
          <Button type="submit" variant="pink" size="lg" className="font-bold" aria-busy={isPaying}>
            {quote.total === 0 ? "Get for free" : `Pay ${formatMoney(quote.total)}`}
          </Button>
          {warning && <Alert variant="destructive">{warning}</Alert>}
        </form>
      </Card>
    </div>
  );
}

/** Where a cart on another site sends a buyer whose email or address it does not have. */
export function RemoteCheckoutView(): ReactNode {
  return (
    <div className="page flex max-w-5xl flex-col gap-8 py-10">
      <PageHeader title="Checkout" />
      <Contents {...useRemoteCheckout()} />
    </div>
  );
}
