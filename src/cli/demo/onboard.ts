import { getConfig } from "@/lib/config";
import { refreshPayoutStatus, startOnboarding } from "@/modules/payments/server/onboarding";
import type { Tenant } from "@/modules/tenants/schema";
import { finishOnboarding } from "@/sandbox/client";

/** With a Stripe test key there is none, and only a person can finish onboarding or pay. */
export function hasSandbox(): boolean {
  return getConfig().sandboxUrl !== undefined;
}

export async function onboardInSandbox(shop: Pick<Tenant, "id">): Promise<void> {
  const { publicUrl } = getConfig();
  await finishOnboarding(await startOnboarding(shop, { returnUrl: publicUrl, refreshUrl: publicUrl }));
  await refreshPayoutStatus(shop);
}
