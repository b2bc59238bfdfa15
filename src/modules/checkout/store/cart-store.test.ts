import { afterAll, beforeEach, describe, expect, spyOn, test } from "bun:test";
import { type CartStore, createCartStore } from "./cart-store";
import { allLines } from "./carts";
import { toCopy } from "./copy";

const warn = spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => warn.mockClear());
afterAll(() => warn.mockRestore());

function summary(store: CartStore) {
  return allLines(store.getState().tenantCarts).map(({ quantity, productId, variantId }) =>
    [quantity, productId, variantId].filter(Boolean).join(" "),
  );
}

function filled(shopOf: (index: number) => string, count: number, prefix = "p") {
  const store = createCartStore();
  for (let index = 0; index < count; index++) store.getState().addProduct(shopOf(index), `${prefix}${index}`);
  return store;
}

describe("actions", () => {
  test("each shop lists its products once, in the order added", () => {
    const store = createCartStore({ now: () => 5 });
    const cart = store.getState();
    cart.addProduct("a", "z", { variantId: "small" });
    cart.addProduct("b", "other");
    for (const _ of [1, 2]) cart.addProduct("a", "m");
    cart.addProduct("a", "z", { variantId: "large", quantity: 2 });
    cart.addProduct("a", "z", { variantId: "small", quantity: 3 });

    expect(cart.getCartByTenant("a")).toEqual(["z", "m"]);
    expect(summary(store)).toEqual(["4 z small", "1 m", "2 z large", "1 other"]);
    expect(cart.getCartByTenant("constructor")).toEqual([]);

    cart.updateQuantity("a", "z", -1, { variantId: "small" });
    cart.updateQuantity("a", "absent", 2);
    cart.clearCart("b");
    expect(summary(store)).toEqual(["1 m", "2 z large"]);
    cart.clearAllCarts();
    expect(summary(store)).toEqual([]);
  });

  test("a product with and without its variant's ID is one line, also across devices", () => {
    const [first, second, third] = [createCartStore(), createCartStore(), createCartStore()];
    first.getState().addProduct("a", "p", { quantity: 2 });
    second.getState().addProduct("a", "p", { variantId: "v" });
    third.getState().receive(toCopy(first.getState()));
    third.getState().receive(toCopy(second.getState()));
    first.getState().addProduct("a", "p", { variantId: "v" });
    second.getState().addProduct("a", "p");

    expect([first, second, third].map(summary)).toEqual([["2 p v"], ["1 p v"], ["2 p v"]]);
  });

  test("a change leaves the other shops' slices as they were", () => {
    const store = filled((index) => `shop-${index}`, 2);
    const before = store.getState().tenantCarts["shop-1"];
    store.getState().addProduct("shop-0", "more");
    expect(store.getState().tenantCarts["shop-1"]).toBe(before);
  });

  test("undoing a removal brings a line back to its place", () => {
    const store = filled(() => "a", 3);
    const [, middle] = allLines(store.getState().tenantCarts);
    store.getState().removeProduct("a", "p1");
    store.getState().restoreLines([middle!]);
    expect(summary(store)).toEqual(["1 p0", "1 p1", "1 p2"]);
  });

  test.each([[1.5], [Number.NaN], ["2"], [1e9], [null]])(
    "a quantity of %p is refused with a warning",
    (quantity) => {
      const store = filled(() => "a", 1);
      const before = store.getState();
      before.addProduct("a", "new", { quantity });
      before.updateQuantity("a", "p0", quantity);

      expect(store.getState()).toBe(before);
      expect(warn).toHaveBeenCalledTimes(2);
    },
  );

  test("each limit is named, and changes nothing", () => {
    const [lines, shops, units] = [filled(() => "a", 500), filled(String, 50), filled(() => "a", 1)];
    units.getState().updateQuantity("a", "p0", 999);
    for (const store of [lines, shops, units]) {
      const before = store.getState();
      before.addProduct("a", store === units ? "p0" : "new", { quantity: 1 });
      expect(store.getState()).toBe(before);
    }
    expect(warn.mock.calls.map(([message]) => message.match(/\d+/)[0])).toEqual(["500", "50", "999"]);
  });

  test("merging two full carts drops nothing", () => {
    const store = filled(() => "a", 500);
    store.getState().receive(toCopy(filled(() => "a", 500, "q").getState()));
    expect(summary(store)).toHaveLength(1000);
  });
});

describe("owners", () => {
  const line = (productId: string) => ({ shop: "a", productId, quantity: 1, added: 1, stamp: 1 });

  test("a guest's lines join the account that signs in", () => {
    const store = createCartStore({ initial: { records: [line("guest")] } });
    store.getState().receive({ epoch: 0, accountId: "ada", records: [line("own")] });
    expect([store.getState().accountId, summary(store)]).toEqual(["ada", ["1 guest", "1 own"]]);
  });

  test("a later epoch replaces the carts, and an earlier one is ignored", () => {
    const old = { epoch: 0, accountId: "ada", records: [line("private")] };
    const store = createCartStore({ initial: old });
    store.getState().receive({ epoch: 1, accountId: null, records: [line("next")] });
    store.getState().receive(old);
    expect([store.getState().accountId, summary(store)]).toEqual([null, ["1 next"]]);
  });

  test("two accounts' lines never mix", () => {
    const store = createCartStore({ initial: { accountId: "ada", records: [line("hers")] } });
    store.getState().receive({ epoch: 0, accountId: "bob", records: [line("his")] });
    expect([store.getState().epoch, summary(store)]).toEqual([1, []]);
  });
});

test.each([
  ["development", ["addProduct", "clearCart"]],
  ["production", []],
])("in %s, Redux DevTools hears of %p", (mode, heard) => {
  const names: string[] = [];
  const connection = { init() {}, subscribe() {}, send: ({ type }: { type: string }) => names.push(type) };
  const { NODE_ENV } = process.env;
  Object.assign(globalThis, { window: { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } } });
  Object.assign(process.env, { NODE_ENV: mode });
  const saved = new Map<string, string>();
  const store = createCartStore({
    storage: { getItem: saved.get.bind(saved), setItem: saved.set.bind(saved) },
  });
  Object.assign(process.env, { NODE_ENV });
  Reflect.deleteProperty(globalThis, "window");

  names.length = 0;
  store.getState().addProduct("a", "p");
  store.getState().clearCart("a");
  expect(names).toEqual(heard);
});
