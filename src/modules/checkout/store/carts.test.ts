import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { removeBought } from "./bought";
import { type CartStore, createCartStore } from "./cart-store";
import { allLines, merge, NO_CARTS, recordsOf, type TenantCarts } from "./carts";
import { toCopy } from "./copy";
import { joinCarts } from "./join-carts";
import { lineKey } from "./line";
import { readStoredValue, toStoredValue } from "./stored-value";

const SEEDED = { seed: 2026, numRuns: 300 };
const YEAR = 365 * 86_400_000;

const shop = fc.constantFrom("a", "constructor", "__proto__");
const productId = fc.constantFrom("p", "q", "r");
const variantId = fc.constantFrom(undefined, "v", "w");
const line = fc.record({
  shop,
  productId,
  variantId,
  quantity: fc.nat(3),
  added: fc.nat(3),
  stamp: fc.nat(3),
});
const carts = fc.array(line, { maxLength: 12 }).map((records) => merge(NO_CARTS, records));

const join = (a: TenantCarts, b: TenantCarts) => merge(a, recordsOf(b));
const text = (tenantCarts: TenantCarts) => toStoredValue({ epoch: 0, accountId: null, tenantCarts });
const send = (from: CartStore, to: CartStore) => to.getState().receive(toCopy(from.getState()));

test("the merge is commutative", async () => {
  await fc.assert(
    fc.property(carts, carts, (a, b) => text(join(a, b)) === text(join(b, a))),
    SEEDED,
  );
});

test("the merge is associative", async () => {
  await fc.assert(
    fc.property(carts, carts, carts, (a, b, c) => text(join(join(a, b), c)) === text(join(a, join(b, c)))),
    SEEDED,
  );
});

test("the merge is idempotent, down to the identity of its result", async () => {
  await fc.assert(
    fc.property(carts, carts, (a, b) => {
      const merged = join(a, b);
      return [a, b, merged].every((again) => join(merged, again) === merged);
    }),
    SEEDED,
  );
});

test("random actions on three replicas converge, with clocks a year apart", async () => {
  const replica = fc.constantFrom(0, 1, 2);
  const action = fc.constantFrom("add", "add", "remove", "update", "clear", "buy", "send", "send");
  const step = fc.record({
    replica,
    other: replica,
    action,
    shop,
    productId,
    variantId,
    quantity: fc.nat(4),
  });

  await fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
      let time = 2 * YEAR;
      const stores = [-YEAR, 0, YEAR].map((offset) => createCartStore({ now: () => time + offset }));
      for (const { replica, other, action, shop, productId, variantId, quantity } of steps) {
        const state = stores[replica]!.getState();
        time += quantity % 2;
        if (action === "add")
          state.addProduct(shop, productId, { variantId, quantity: quantity || undefined });
        if (action === "remove") state.removeProduct(shop, productId, { variantId });
        if (action === "update") state.updateQuantity(shop, productId, quantity, { variantId });
        if (action === "clear") state.clearCart(shop);
        if (action === "buy") state.removeBought(allLines(stores[other]!.getState().tenantCarts));
        if (action === "send") send(stores[replica]!, stores[other]!);
      }

      for (const _ of [1, 2]) for (const from of stores) for (const to of stores) send(from, to);
      expect(new Set(stores.map((store) => toStoredValue(store.getState()))).size).toBe(1);
    }),
    SEEDED,
  );
});

test("what is stored reads back the same", async () => {
  await fc.assert(
    fc.property(carts, (a) => text(merge(NO_CARTS, readStoredValue(text(a), 9)!.records)) === text(a)),
    SEEDED,
  );
});

test("joining a guest's carts with an account's loses no product and raises no quantity", async () => {
  await fc.assert(
    fc.property(carts, carts, (guest, account) => {
      const before = [...allLines(guest), ...allLines(account)];
      const after = allLines(joinCarts(guest, account));
      const products = (lines: typeof before) =>
        new Set(lines.map((each) => lineKey({ ...each, variantId: "" })));
      expect(products(after)).toEqual(products(before));
      for (const { productId, quantity } of after) {
        expect(before.some((each) => each.productId === productId && each.quantity === quantity)).toBe(true);
      }
    }),
    SEEDED,
  );
});

test("an order takes only its own units, however often it is applied", () => {
  const store = createCartStore();
  const { addProduct, removeProduct, updateQuantity } = store.getState();
  for (const id of ["same", "raised", "lowered", "again", "named"]) addProduct("a", id, { quantity: 2 });
  const bought = allLines(store.getState().tenantCarts);

  updateQuantity("a", "raised", 5);
  updateQuantity("a", "lowered", 1);
  removeProduct("a", "again");
  addProduct("a", "again");
  addProduct("a", "named", { variantId: "v" });
  addProduct("a", "new");

  const left = removeBought(store.getState().tenantCarts, bought);
  expect(allLines(left).map((each) => `${each.quantity} ${each.productId}`)).toEqual([
    "3 raised",
    "1 again",
    "1 new",
  ]);
  expect(removeBought(left, bought)).toBe(left);
});
