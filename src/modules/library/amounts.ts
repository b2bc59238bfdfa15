import { formatMoney } from "@/lib/money";
import { getPublicSettings } from "@/lib/public-settings";

/** In the currency that was paid, which the marketplace may have left since. */
export function formatOrderAmount(amount: number, { currency }: { currency: string }): string {
  return formatMoney(amount, { currency, locale: getPublicSettings().locale });
}
