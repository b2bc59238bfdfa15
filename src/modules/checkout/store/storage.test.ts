import { expect, test } from "bun:test";
import { until } from "@/testing/until";
import { createCartStore } from "./cart-store";
import { allLines } from "./carts";

const DAY = 86_400_000;

// As the first release wrote it. It must open in every later one.
const VERSION_1 =
  '{"version":1,"state":{"epoch":2,"accountId":"ada","tenantCarts":{"a":{"productIds":["p","q"],"lines":[' +
  '{"productId":"p","variantId":"v","quantity":3,"added":10,"stamp":12},' +
  '{"productId":"q","quantity":1,"added":11,"stamp":11}],' +
  '"removed":[{"productId":"r","quantity":0,"added":9,"stamp":13}]},' +
  '"b":{"productIds":["s"],"lines":[{"productId":"s","quantity":1,"added":14,"stamp":14}],"removed":[]}}}}';

function memory(text: string | null = null) {
  const storage = {
    text,
    writes: 0,
    getItem: () => storage.text,
    setItem(_: string, value: string) {
      storage.text = value;
      storage.writes++;
    },
  };
  return storage;
}

function open(text: string | null, now = 20) {
  const storage = memory(text);
  const store = createCartStore({ storage, now: () => now });
  const ids = () => allLines(store.getState().tenantCarts).map((line) => line.productId);
  return { storage, store, ids };
}

test("version 1 opens whole, and opening it writes nothing", () => {
  const { storage, store, ids } = open(VERSION_1);
  expect(ids()).toEqual(["p", "q", "s"]);
  expect(store.getState()).toMatchObject({ epoch: 2, accountId: "ada" });
  expect([storage.writes, open(null).storage.writes]).toEqual([0, 0]);
});

test("version 0 opens whole and in order, is saved as version 1, and outlives an old tombstone", () => {
  const { storage, store, ids } = open(
    '{"state":{"tenantCarts":{"a":{"productIds":["z","b","z"]}}},"version":0}',
  );
  store
    .getState()
    .receive({ accountId: "ada", records: [{ shop: "a", productId: "z", quantity: 0, added: 1, stamp: 5 }] });
  expect(ids()).toEqual(["z", "b"]);
  expect(JSON.parse(storage.text!)).toMatchObject({
    version: 1,
    state: { tenantCarts: { a: { productIds: ["z", "b"] } } },
  });
});

test("a value cut short at any place keeps each product whose ID is whole, and its owner", () => {
  for (let length = 0; length <= VERSION_1.length; length++) {
    const text = VERSION_1.slice(0, length);
    const { store, ids } = open(text);
    const whole = ["p", "q", "s"].filter((id) => text.includes(`"${id}"`));
    expect(ids().sort()).toEqual(whole);
    if (whole.length > 0) expect(store.getState().accountId).toBe("ada");
  }
});

test.each([
  ["null", []],
  ["[1,2]", []],
  ["not JSON {{{", []],
  ['{"state":{"tenantCarts":null}}', []],
  [
    '{"state":{"tenantCarts":{"a":{"productIds":5},"b":null,"c":{},"d":{"productIds":["p",7,null,""]}}}}',
    ["p"],
  ],
  [
    '{"state":{"tenantCarts":{"__proto__":{"productIds":["p"]},"constructor":{"productIds":["q"]}}}}',
    ["p", "q"],
  ],
  [VERSION_1.replace('["p","q"]', "5"), ["p", "q", "s"]],
  [
    VERSION_1.replace('"quantity":3', '"quantity":"x"').replace('"stamp":11', '"stamp":1e99'),
    ["p", "q", "s"],
  ],
])("%s opens, and can be added to", (text, kept) => {
  const { storage, store } = open(text);
  store.getState().addProduct("z", "new");
  expect(open(storage.text).ids()).toEqual([...kept, "new"]);
});

test("a newer version is never overwritten, even one that arrives while the page is open", () => {
  const newer = '{"version":2,"state":{}}';
  const [found, arrived] = [open(newer), open(null)];
  arrived.storage.text = newer;
  for (const { storage, store, ids } of [found, arrived]) {
    store.getState().addProduct("a", "p");
    store.getState().addProduct("a", "q");
    expect([ids(), storage.text]).toEqual([["p", "q"], newer]);
  }
});

test("a tab merges what another has stored before it writes", () => {
  const storage = memory();
  const tabs = [createCartStore({ storage }), createCartStore({ storage })];
  for (const [index, tab] of tabs.entries()) tab.getState().addProduct("a", `p${index}`);
  expect(JSON.parse(storage.text!).state.tenantCarts.a.productIds).toEqual(["p0", "p1"]);
});

test("old tombstones are dropped on opening, and old lines are not", () => {
  const { storage, ids } = open(VERSION_1, 91 * DAY);
  expect(ids()).toEqual(["p", "q", "s"]);
  expect(storage.text).not.toContain('"r"');
});

test("storage that throws or rejects leaves a working cart", async () => {
  const fail = () => {
    throw new Error("Denied");
  };
  const reject = async () => fail();
  for (const storage of [
    { getItem: fail, setItem: fail },
    { getItem: () => null, setItem: fail },
    { getItem: reject, setItem: reject },
    { getItem: async () => null, setItem: reject },
  ]) {
    const store = createCartStore({ storage });
    store.getState().addProduct("a", "p");
    await until(() => store.getState().isLoaded);
    expect(store.getState().getCartByTenant("a")).toEqual(["p"]);
  }
});

test("changes made before asynchronous storage has loaded apply to what it holds", async () => {
  const storage = memory(VERSION_1);
  const reading = Promise.withResolvers<string>();
  const store = createCartStore({ storage: { ...storage, getItem: () => reading.promise } });
  store.getState().addProduct("a", "early");
  store.getState().addProduct("a", "p", { variantId: "v", quantity: 2 });
  store.getState().removeProduct("b", "s");
  expect([store.getState().getCartByTenant("a"), storage.writes]).toEqual([["early", "p"], 0]);

  reading.resolve(VERSION_1);
  await until(() => storage.writes);
  const saved = allLines(open(storage.text).store.getState().tenantCarts);
  expect(saved.map((line) => `${line.quantity} ${line.productId}`)).toEqual(["5 p", "1 q", "1 early"]);
});
