import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { sum } from "@/lib/money";
import { feeOn, feeReturned, spread } from "./amounts";

test("rounds a fee half up", () => {
  expect([feeOn(645, 3000), feeOn(5, 1000), feeOn(4, 1000), feeOn(99_999_999, 10_000)]).toEqual([
    194, 1, 0, 99_999_999,
  ]);
});

test("gives back no fee before a refund and all of it after the last", () => {
  const sale = { total: 645, fee: 194 };
  expect([0, 1, 2, 322, 645].map((refunded) => feeReturned(sale, refunded))).toEqual([0, 0, 1, 97, 194]);
});

test("spreads an amount whole, giving no part more than its weight", async () => {
  const weights = fc.array(fc.oneof(fc.nat(3), fc.nat(99_999_999)), { minLength: 1 });
  await fc.assert(
    fc.property(weights, fc.nat(), (parts, seed) => {
      const amount = seed % (sum(parts) + 1);
      const shares = spread(amount, parts);
      expect(sum(shares)).toBe(amount);
      expect(shares.every((share, index) => share >= 0 && share <= parts[index]!)).toBe(true);
    }),
    { seed: 4 },
  );
});
