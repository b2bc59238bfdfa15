import { expect, test } from "bun:test";
import { createCartStore } from "./cart-store";
import { allLines } from "./carts";
import { type SyncRequest, syncWithServer, type Transport } from "./server-sync";

function connect(answer: Transport) {
  const store = createCartStore();
  const requests: SyncRequest[] = [];
  const told: string[] = [];
  const send: Transport = (request, isEdit) => answer(requests[requests.push(request) - 1]!, isEdit);
  return { store, requests, told, ...syncWithServer(store, send, (message) => told.push(message)) };
}

const accept: Transport = async (request) => ({ ...request, copyId: "copy", refusals: [] });

test("sends only what the server lacks, and changes made together in one request", async () => {
  const { store, requests, sync } = connect(accept);
  store.getState().addProduct("a", "p");
  store.getState().addProduct("a", "q");
  await sync();
  store.getState().removeProduct("a", "p");
  await sync();
  expect(requests.map(({ records }) => records.map((line) => line.productId))).toEqual([["p", "q"], ["p"]]);
});

test("a request that is refused as a whole is undone once, with the reason", async () => {
  let isRefusing = false;
  const { store, told, sync } = connect(async (request) =>
    isRefusing ? { refused: "No." } : accept(request, true),
  );
  store.getState().addProduct("a", "kept", { quantity: 2 });
  await sync();

  isRefusing = true;
  store.getState().updateQuantity("a", "kept", 3);
  store.getState().updateQuantity("a", "kept", 4);
  store.getState().addProduct("a", "new");
  await sync();
  expect(allLines(store.getState().tenantCarts)).toMatchObject([{ productId: "kept", quantity: 2 }]);
  expect(told).toEqual(["No."]);
});

test("more records than one request holds go in several", async () => {
  const { store, requests, sync } = connect(accept);
  const tombstone = (_: unknown, index: number) => ({
    shop: "a",
    productId: `p${index}`,
    quantity: 0,
    added: 1,
    stamp: 1,
  });
  store.getState().receive({ records: Array.from({ length: 4500 }, tombstone) });
  await sync();
  expect(requests.map(({ records }) => records.length)).toEqual([2000, 2000, 500]);
});
