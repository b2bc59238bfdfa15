import { expect, test } from "bun:test";
import { listOutbox } from "@/lib/mail/outbox";
import { markShipped } from "@/modules/orders/server/ship-sale";
import { makeProduct, makeUser } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut, makeOffer } from "@/testing/orders";

setUpMarketplace({ FUNROAD_RATE_LIMITS: "on" });

const LIMITED = { status: 429, code: "rate_limited" };

test("strangers send one address thirty free orders an hour, and cannot lock its owner out", async () => {
  const { shop, product } = await makeOffer({ price: 0 });
  const viewer = await makeUser();
  const order = (email: string, client: number) =>
    checkOut([product], { email, clientAddress: `client ${client}` });
  for (let client = 0; client < 30; client++) await order(viewer.email, client);
  await expect(order(viewer.email.toUpperCase(), 30)).rejects.toMatchObject(LIMITED);

  expect((await order("other@example.com", 30)).status).toBe("paid");
  const own = await checkOut([await makeProduct(shop, { price: 0 })], { viewer, clientAddress: "home" });
  expect(own.status).toBe("paid");
});

test("a sale's tracking number is mailed ten times a day at most", async () => {
  const { shop, product } = await makeOffer({ kind: "physical" });
  const [order, other] = [await buy([product]), await buy([product])];
  const ship = ({ sales }: typeof order, number: number) =>
    markShipped(shop.id, sales[0]!.id, { trackingNumber: `PARCEL-${number}` });
  for (let number = 0; number < 10; number++) await ship(order, number);
  await expect(ship(order, 10)).rejects.toMatchObject(LIMITED);
  await ship(other, 0);

  const mails = await listOutbox(order.email);
  expect(mails.filter(({ mail }) => JSON.stringify(mail).includes("PARCEL-"))).toHaveLength(10);
});
