import { expect, test } from "bun:test";
import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { users } from "@/modules/auth/schema";
import { makeUser } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut, expectCleanAudit, makeOffer } from "@/testing/orders";
import { eraseBuyer } from "./erase-buyer";
import { findOrder } from "./find-order";
import { ownedProductIds } from "./ownership";
import { refundSale } from "./refund-sale";
import { findSale } from "./sales";

setUpMarketplace();

test("a guest's order joins the account with its address once that is verified, and no other", async () => {
  const [viewer, { product }, unpaid] = [await makeUser(), await makeOffer(), await makeOffer()];
  const order = await buy([product], { email: viewer.email.toUpperCase() });
  await checkOut([unpaid.product], { viewer });

  expect([...(await ownedProductIds(viewer, [product.id, unpaid.product.id]))]).toEqual([product.id]);
  expect((await findOrder(order.id, { viewer }))?.id).toBe(order.id);
  for (const other of [{ ...viewer, emailVerified: false }, await makeUser(), null]) {
    expect(await findOrder(order.id, { viewer: other, token: "" })).toBeUndefined();
  }
});

test("erasing a buyer leaves the sale, which can still be refunded", async () => {
  const viewer = await makeUser();
  const { shop, product } = await makeOffer({ kind: "physical" });
  const order = await buy([product], { viewer });
  await transaction((tx) => eraseBuyer(tx, viewer));
  await db().delete(users).where(eq(users.id, viewer.id));

  expect(await findOrder(order.id, { token: order.token })).toBeUndefined();
  const saleId = order.sales[0]!.id;
  await refundSale(shop.id, saleId, { amount: 1 });
  expect(await findSale(shop.id, saleId)).toMatchObject({
    email: "",
    shippingAddress: null,
    total: 1000,
    refunded: 1,
  });
  await expectCleanAudit();
});
