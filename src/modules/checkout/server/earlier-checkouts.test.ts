import { afterEach, expect, test } from "bun:test";
import { newId } from "@/lib/ids";
import { cartTab } from "@/testing/carts";
import { makeProduct, makeUser } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy, catchUp, checkOut, expectCleanAudit, makeOffer } from "@/testing/orders";
import { CARDS, payAt, sandbox } from "@/testing/payments";
import { failureOf } from "@/testing/stripe-sdk";

setUpMarketplace();
afterEach(expectCleanAudit);

async function payByDelayedMethod() {
  const { shop, product } = await makeOffer({ name: "Poster" });
  const buyer = { cartId: newId(), email: `${newId()}@example.com` };
  const order = await checkOut([product], buyer);
  await payAt(order.url, CARDS.delayed);
  await catchUp();
  return { product, other: await makeProduct(shop), buyer, order };
}

test("a line whose payment is being processed is not charged again", async () => {
  const { product, other, buyer, order } = await payByDelayedMethod();
  const refusal = {
    status: 409,
    code: "already_paid",
    message: expect.stringContaining("Poster is still being processed"),
  };

  expect(await failureOf(checkOut([other, product], buyer))).toMatchObject(refusal);
  expect(await failureOf(checkOut([product], { ...buyer, email: "new@example.com" }))).toMatchObject(refusal);
  expect((await checkOut([product], buyer)).id).toBe(order.id);
});

test("it holds up neither the rest of the cart nor another buyer", async () => {
  const { product, other, buyer } = await payByDelayedMethod();
  await buy([other], buyer);
  await buy([product], { cartId: newId() });
});

test("it can be bought again once that payment has failed", async () => {
  const { product, other, buyer, order } = await payByDelayedMethod();
  await sandbox().finishDelayedPayment(order.sessionId!, "failed");
  await catchUp();
  expect((await buy([product, other], buyer)).total).toBe(2000);
});

test("it is still known after the buyer has signed in on another device", async () => {
  const { shop, product } = await makeOffer();
  const [user, home, phone] = [await makeUser(), cartTab(), cartTab()];
  await home.jar.signIn(user);
  home.addProduct(shop.slug, product.id);
  await home.synced();
  await payAt((await home.pay(1000)).url, CARDS.delayed);
  await catchUp();

  phone.addProduct(shop.slug, (await makeProduct(shop)).id);
  await phone.synced();
  await phone.jar.signIn(user);
  await phone.synced();
  expect(await phone.pay(2000)).toMatchObject({ status: 409, code: "already_paid" });
});
