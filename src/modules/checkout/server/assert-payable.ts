import { AppError } from "@/lib/errors";
import { formatMoney } from "@/lib/money";
import { getPublicSettings } from "@/lib/public-settings";
import { lineLabel } from "@/modules/orders/order";
import type { PricedCart } from "../price-cart";
import type { LineProblem, Quote } from "../quote";
import type { CheckoutInput } from "./checkout-input";

const LINE_REFUSALS: Record<LineProblem["code"], [409 | 422, string]> = {
  deleted: [409, "unavailable"],
  unpublished: [409, "unavailable"],
  shop_closed: [409, "unavailable"],
  already_owned: [409, "unavailable"],
  sold_out: [409, "out_of_stock"],
  too_few_left: [409, "out_of_stock"],
  variant_required: [422, "variant_required"],
};

function invalidField(field: string, message: string): AppError {
  return new AppError(422, "invalid_input", message, { fields: { [field]: message } });
}

function assertQuote(quote: Quote, expectedTotal: number | undefined): void {
  const details = { quote, total: quote.total, problems: quote.problems };
  for (const { problem, name, variantName } of quote.lines) {
    if (!problem) continue;
    const message = `${lineLabel({ name, variantName })}: ${problem.message}`;
    throw new AppError(...LINE_REFUSALS[problem.code], message, details);
  }

  const [problem] = quote.problems;
  if (problem && "discountCode" in problem)
    throw new AppError(409, "invalid_discount", problem.message, details);
  if (expectedTotal !== undefined && expectedTotal !== quote.total) {
    const message = `The total has changed to ${formatMoney(quote.total)}. You have not been charged.`;
    throw new AppError(409, "price_changed", message, details);
  }
  if (problem) throw new AppError(422, problem.code, problem.message, details);
}

/** Throws the first reason why this cart cannot be paid as it was asked for. */
export function assertPayable({ quote, shops }: PricedCart, input: CheckoutInput): void {
  assertQuote(quote, input.expectedTotal);

  if (quote.needsAddress) {
    if (!input.shippingAddress)
      throw invalidField("shippingAddress", "Enter the address to ship this order to.");
    if (quote.shippingCountries && !quote.shippingCountries.includes(input.shippingAddress.country)) {
      throw invalidField("shippingAddress.country", "This order cannot be shipped to that country.");
    }
  }

  if (input.returnUrl !== undefined) {
    const known = [getPublicSettings().publicUrl, ...shops.flatMap(({ shop }) => shop.returnOrigins)];
    const url = URL.parse(input.returnUrl);
    if (!url || !/^https?:$/.test(url.protocol) || !known.includes(url.origin)) {
      const message = "No shop in this order has listed that site as one to return buyers to.";
      throw new AppError(422, "unknown_return_origin", message, { fields: { returnUrl: message } });
    }
  }
}
