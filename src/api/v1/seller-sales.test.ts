import { expect, test } from "bun:test";
import { sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { listSales } from "@/modules/orders/server/sales";
import { createApiKey } from "@/modules/tenants/server/api-keys";
import { mailsTo } from "@/testing/accounts";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut, expectCleanAudit, makeOffer } from "@/testing/orders";

setUpMarketplace();

async function makeSeller(product: Parameters<typeof makeOffer>[0] = {}) {
  const offer = await makeOffer(product);
  const headers = { authorization: `Bearer ${await createApiKey(offer.shop.id, "Test")}` };
  async function call(path: string, json?: object) {
    const response = await callApi(`/api/v1/seller/sales${path}`, { headers, json });
    return { status: response.status, body: await response.json() };
  }
  return { ...offer, call, headers };
}

test("lists a shop's paid sales page by page, with no address for a shop that ships nothing", async () => {
  const [seller, shipper] = [await makeSeller(), await makeSeller({ kind: "physical" })];
  const orders = [
    await buy([seller.product, shipper.product]),
    await buy([seller.product]),
    await buy([seller.product]),
  ];
  await checkOut([seller.product]);

  const first = (await seller.call("?limit=2")).body;
  const second = (await seller.call(`?limit=2&cursor=${first.nextCursor}`)).body;
  expect([...first.items, ...second.items].map((sale) => sale.orderId)).toEqual(
    orders.map(({ id }) => id).reverse(),
  );
  expect(second.nextCursor).toBeNull();
  expect((await shipper.call(`?cursor=${first.nextCursor}`)).status).toBe(422);

  const query = `?orderId=${orders[0]!.id}`;
  expect((await seller.call(query)).body.items).toMatchObject([
    { total: 1000, fee: 100, payout: 900, refunded: 0, shippingAddress: null },
  ]);
  expect((await shipper.call(query)).body.items[0].shippingAddress.line1).toBeString();
});

test("finds sales by the start of an address or an ID, and takes % as text", async () => {
  const { shop, product } = await makeOffer();
  const order = await buy([product], { email: "findme@example.com" });
  await buy([product]);
  const found = async (q: string) => (await listSales(shop.id, { q })).items.map((sale) => sale.orderId);

  for (const q of [" FindM", order.id, order.sales[0]!.id]) expect(await found(q)).toEqual([order.id]);
  expect(await found("%")).toEqual([]);

  // With this many matches, the search walks the shop's sales instead of an index.
  await db().execute(sql`
    insert into orders (id, token, status, email, currency, total)
    select 'other' || n, '', 'expired', 'find' || n || '@example.com', 'USD', 0 from generate_series(1, 200) n`);
  expect(await found("find")).toEqual([order.id]);
});

test("refunds a shop's own sale, up to what is left", async () => {
  const [seller, stranger] = [await makeSeller(), await makeSeller()];
  const path = `/${(await buy([seller.product])).sales[0]!.id}/refunds`;
  const unpaid = (await checkOut([seller.product])).sales[0]!;

  expect((await stranger.call(path, {})).status).toBe(404);
  expect((await seller.call(`/${unpaid.id}/refunds`, {})).status).toBe(404);
  for (const bad of [{ amount: 0 }, { amount: -1 }, { amount: 1.5 }, { amount: null }, { amuont: 1 }]) {
    expect((await seller.call(path, bad)).status).toBe(422);
  }
  expect(await seller.call(path, { amount: 300 })).toMatchObject({ status: 201, body: { amount: 300 } });
  expect(await seller.call(path, { amount: 1e12 })).toMatchObject({ status: 409, body: { left: 700 } });
  expect(await seller.call(path, {})).toMatchObject({ status: 201, body: { amount: 700 } });
  await expectCleanAudit();
});

test("does not take an amount that it cannot read for a refund of everything", async () => {
  const { product, headers, call } = await makeSeller();
  const path = `/api/v1/seller/sales/${(await buy([product])).sales[0]!.id}/refunds`;

  for (const type of ["application/x-www-form-urlencoded", "text/plain"]) {
    const request = { method: "POST", body: '{"amount":1}', headers: { ...headers, "content-type": type } };
    expect((await callApi(path, request)).status).toBe(415);
  }
  expect((await call("")).body.items).toMatchObject([{ refunded: 0 }]);
});

test("marks a sale as shipped and tells its buyer once", async () => {
  const [shipper, seller] = [await makeSeller({ kind: "physical" }), await makeSeller()];
  const order = await buy([shipper.product, seller.product]);
  const [parcel, download] = order.sales.map((sale) => `/${sale.id}/shipment`);
  expect((await listSales(shipper.shop.id, { toShip: true })).items).toHaveLength(1);

  expect((await seller.call(parcel!, {})).status).toBe(404);
  expect((await seller.call(download!, {})).status).toBe(409);
  for (const _ of [1, 2]) {
    expect((await shipper.call(parcel!, { trackingNumber: " 1Z 999 " })).body.trackingNumber).toBe("1Z 999");
  }
  expect((await mailsTo(order.email)).filter((mail) => mail.subject.endsWith("has shipped"))).toMatchObject([
    { rows: [{ value: "1Z 999" }] },
  ]);
  expect((await listSales(shipper.shop.id, { toShip: true })).items).toEqual([]);
});
