import { expect, test } from "bun:test";
import { makeUser } from "@/testing/catalogue";
import { makeDownload } from "@/testing/library";
import { setUpMarketplace } from "@/testing/marketplace";
import { checkOut } from "@/testing/orders";
import { CARDS, makePayableShop, payAt, sandbox } from "@/testing/payments";
import { openReceipt } from "./receipt";

setUpMarketplace();

/** No webhook arrives, so whatever changes is the receipt's doing. */
async function checkout() {
  const product = await makeDownload(await makePayableShop());
  await sandbox().dropEvents();
  const placed = await checkOut([product]);
  async function look() {
    const receipt = await openReceipt(placed.id, { token: placed.token, viewer: null });
    return [receipt?.state, receipt?.goods.size];
  }
  return { ...placed, look };
}

test("the buyer's return settles the order and delivers it", async () => {
  const { url, look } = await checkout();
  expect(await look()).toEqual(["unpaid", 0]);
  await payAt(url);
  expect(await look()).toEqual(["paid", 1]);
});

test.each([
  ["succeeded", ["paid", 1]],
  ["failed", ["failed", 0]],
] as const)("a delayed payment delivers nothing until it has %s", async (outcome, end) => {
  const { url, sessionId, look } = await checkout();
  await payAt(url, CARDS.delayed);
  expect(await look()).toEqual(["delayed", 0]);
  await sandbox().finishDelayedPayment(sessionId!, outcome);
  expect(await look()).toEqual([...end]);
});

test("while Stripe is down, a buyer who has paid is not told to pay again", async () => {
  const { url, look } = await checkout();
  await payAt(url);
  await sandbox().goDown();
  const meanwhile = await look();
  await sandbox().clearFaults();
  expect([meanwhile, await look()]).toEqual([
    ["confirming", 0],
    ["paid", 1],
  ]);
});

test("without the token or the account there is no receipt", async () => {
  const { id } = await checkout();
  expect(await openReceipt(id, { viewer: null })).toBeUndefined();
  expect(await openReceipt(id, { token: "", viewer: await makeUser() })).toBeUndefined();
});
