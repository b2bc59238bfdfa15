import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Badge, type BadgeVariant } from "@/components/ui/badge";
import { attempt } from "@/lib/action-result";
import { openStripeAction, startOnboardingAction } from "@/modules/dashboard/actions/payouts";
import { type PayoutStatus, refreshPayoutStatus } from "@/modules/payments/server/onboarding";
import type { Tenant } from "@/modules/tenants/schema";
import { Section } from "../section";
import { StripeButton } from "./stripe-button";

const STATUSES: Record<PayoutStatus, { label: string; variant: BadgeVariant; text: string; button: string }> =
  {
    not_started: {
      label: "Not set up",
      variant: "warning",
      text: "Your shop can sell once it can be paid. Stripe asks who you are and where to send the money.",
      button: "Set up payouts",
    },
    incomplete: {
      label: "Unfinished",
      variant: "warning",
      text: "Stripe needs more details before your shop can sell.",
      button: "Continue with Stripe",
    },
    in_review: {
      label: "In review",
      variant: "warning",
      text: "Stripe is checking your details. Your shop can sell as soon as it is done.",
      button: "Open Stripe",
    },
    ready: {
      label: "Ready",
      variant: "success",
      text: "Your share of each sale goes to your Stripe account, and from there to your bank.",
      button: "Open Stripe",
    },
  };

/** Coming back from Stripe's form does not mean that it was finished, so Stripe is asked on every visit. */
export async function PayoutAccount({
  shop,
  linkExpired,
}: {
  shop: Tenant;
  linkExpired: boolean;
}): Promise<ReactNode> {
  const answer = await attempt(() => refreshPayoutStatus(shop));
  const lastKnown = shop.payoutsReady ? "ready" : "incomplete";
  const status = answer.ok ? answer.value : lastKnown;
  const { label, variant, text, button } = STATUSES[status];
  const needsDetails = status === "not_started" || status === "incomplete";

  return (
    <Section title="Your Stripe account" action={<Badge variant={variant}>{label}</Badge>}>
      {!answer.ok && <Alert variant="warning">Stripe did not answer, so this is the last known state.</Alert>}
      {linkExpired && needsDetails && (
        <Alert>That link to Stripe has expired. The button makes a new one.</Alert>
      )}
      <p>{text}</p>
      <StripeButton action={(needsDetails ? startOnboardingAction : openStripeAction).bind(null, shop.slug)}>
        {button}
      </StripeButton>
    </Section>
  );
}
