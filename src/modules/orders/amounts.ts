import { shareOf, sum } from "@/lib/money";

/** The marketplace's fee on a shop's items after discounts. Shipping carries none. */
export function feeOn(items: number, basisPoints: number): number {
  return shareOf(items, basisPoints, 10_000);
}

/** The fee given back once refunds add up to `refunded`. Rounding the running total makes any series end at zero. */
export function feeReturned(sale: { total: number; fee: number }, refunded: number): number {
  return refunded === 0 ? 0 : shareOf(sale.fee, refunded, sale.total);
}

/** Splits an amount, which is at most the sum of the weights, in proportion to them and with nothing left over. */
export function spread(amount: number, weights: number[]): number[] {
  const whole = sum(weights);
  let weighed = 0;
  let given = 0;
  return weights.map((weight) => {
    weighed += weight;
    const share = whole === 0 ? 0 : shareOf(amount, weighed, whole) - given;
    given += share;
    return share;
  });
}
