import { getConfig } from "@/lib/config";
import { currencyOf } from "@/lib/currencies";

/** A believable price in the marketplace's currency. Stripe's least charge, about 50 US cents, sets the scale. */
export function fromUsCents(cents: number): number {
  const { currency } = getConfig();
  const rate = currency === "KRW" ? 10 : Math.max(1, currencyOf(currency).minimumCharge / 50);
  return Math.round(cents * rate);
}
