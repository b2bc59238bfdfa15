import { getConfig } from "@/lib/config";
import { marketplaceUrl } from "@/lib/public-settings";
import { refreshPayoutStatus, startOnboarding } from "@/modules/payments/server/onboarding";
import { requireTenant } from "@/modules/tenants/server/tenants";
import { CARDS as TEST_CARDS } from "@/sandbox/cards";
import { finishOnboarding, payAt as postCard } from "@/sandbox/client";
import { RemoteControl } from "@/sandbox/remote-control";
import { makeShop } from "./catalogue";

export const CARDS = TEST_CARDS;
export const payAt = postCard;

/** The controls of this marketplace's sandbox. For another server's, pass a checkout's `url`. */
export function sandbox(url = getConfig().sandboxUrl!) {
  return new RemoteControl(url);
}

/** A shop that has been through onboarding. */
export async function makePayableShop(values: Parameters<typeof makeShop>[0] = {}) {
  const shop = await makeShop({ ...values, payoutsReady: false });
  const dashboard = marketplaceUrl("/dashboard");
  await finishOnboarding(await startOnboarding(shop, { returnUrl: dashboard, refreshUrl: dashboard }));
  await refreshPayoutStatus(shop);
  const payable = await requireTenant(shop.slug);
  return { ...payable, stripeAccountId: payable.stripeAccountId! };
}
