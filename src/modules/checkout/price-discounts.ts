import { shareOf, sum } from "@/lib/money";
import { discountState } from "@/modules/discounts/discount";
import type { DiscountCode } from "@/modules/discounts/schema";
import { spread } from "@/modules/orders/amounts";
import type { CodeProblem, QuoteLine } from "./quote";

/** `shares` runs parallel to the shop's lines. */
export type Discount = { code: DiscountCode; amount: number; shares: number[] };

function discountBy(code: DiscountCode, lines: QuoteLine[]): Discount {
  const covered = lines.map((line) =>
    !code.productIds || code.productIds.includes(line.productId) ? line.total : 0,
  );
  const base = sum(covered);
  const amount = Math.min(base, code.amountOff ?? shareOf(base, code.percentOff ?? 0, 100));
  return { code, amount, shares: spread(amount, covered) };
}

/** A shop's lines take one code: of those that are active, the one that saves the buyer most. */
export function bestDiscount(codes: DiscountCode[], lines: QuoteLine[], now: Date): Discount | undefined {
  return codes
    .filter((code) => discountState(code, now) === "active")
    .map((code) => discountBy(code, lines))
    .filter((discount) => discount.amount > 0)
    .sort((a, b) => b.amount - a.amount || a.code.code.localeCompare(b.code.code))[0];
}

/** Why a code that was entered took nothing off. One that has not started is kept a secret. */
export function codeProblem(discountCode: string, found: DiscountCode[], now: Date): CodeProblem {
  const states = found.filter(({ code }) => code === discountCode).map((code) => discountState(code, now));
  const problem = (code: CodeProblem["code"], reason: string): CodeProblem => ({
    code,
    discountCode,
    message: `The code ${discountCode} ${reason}`,
  });

  if (states.includes("active")) {
    return problem("code_not_applicable", "saves nothing more on these items. Each shop takes one code.");
  }
  if (states.includes("used-up")) return problem("code_used_up", "has been used up.");
  if (states.includes("expired")) return problem("code_expired", "has expired.");
  return problem("unknown_code", "is not valid for anything in this cart.");
}
