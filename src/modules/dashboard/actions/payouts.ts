"use server";

import type { ActionResult } from "@/lib/action-result";
import { marketplaceUrl } from "@/lib/public-settings";
import { openPayoutDashboard, startOnboarding } from "@/modules/payments/server/onboarding";
import { asOwner } from "../server/current-shop";
import { dashboardUrl } from "../urls";

/** Returns the address of Stripe's form. */
export async function startOnboardingAction(slug: string): Promise<ActionResult<string>> {
  return asOwner(slug, (shop) =>
    startOnboarding(shop, {
      returnUrl: marketplaceUrl(dashboardUrl(shop.slug, "/payouts")),
      refreshUrl: marketplaceUrl(dashboardUrl(shop.slug, "/payouts", { link: "expired" })),
    }),
  );
}

export async function openStripeAction(slug: string): Promise<ActionResult<string>> {
  return asOwner(slug, openPayoutDashboard);
}
