import { expect, test } from "bun:test";
import { parse } from "csv-parse/sync";
import { salesCsv } from "@/modules/dashboard/server/sales-csv";
import { markShipped } from "@/modules/orders/server/ship-sale";
import { signedInHeaders } from "@/testing/accounts";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { buy, makeOffer } from "@/testing/orders";

setUpMarketplace();

async function exportOf(shop: { slug: string; ownerId: string | null }, query = "") {
  const headers = await signedInHeaders({ id: shop.ownerId! });
  const response = await callApi(`/api/dashboard/${shop.slug}/sales.csv${query}`, { headers });
  return parse<Record<string, string>>(await response.text(), { columns: true, bom: true });
}

test("the export has the shop's own part of each order, and follows the list's filter", async () => {
  const { shop, product } = await makeOffer(
    { name: 'Mug, "large"', kind: "physical", price: 1250 },
    { shippingRate: 300 },
  );
  const first = await buy([product, (await makeOffer()).product], { email: "first@example.com" });
  await buy([product], { email: "second@example.com" });

  expect(await exportOf(shop)).toMatchObject([
    { Email: "second@example.com" },
    {
      Order: first.id,
      Items: 'Mug, "large"',
      Shipping: "3.00",
      Total: "15.50",
      Fee: "1.25",
      Payout: "14.25",
    },
  ]);
  expect(await exportOf(shop, "?q=first")).toMatchObject([{ Order: first.id }]);
  expect(await exportOf(shop, "?q=nobody")).toEqual([]);
});

test("a cell that a spreadsheet would take for a formula stays text", async () => {
  const { shop, product } = await makeOffer({ name: "=1+1", kind: "physical" });
  const order = await buy([product], { email: "+1@example.com" });
  await markShipped(shop.id, order.sales[0]!.id, { trackingNumber: "@SUM(A1)" });
  await buy([product], { email: "-1@example.com" });

  expect(await exportOf(shop)).toMatchObject([
    { Email: "'-1@example.com" },
    { Items: "'=1+1", Email: "'+1@example.com", "Tracking number": "'@SUM(A1)" },
  ]);
});

test("a batch of the export is read only when it is asked for", async () => {
  const { shop, product } = await makeOffer({ price: 0 });
  const parts = salesCsv(shop.id, {});
  await parts.next();
  const order = await buy([product]);

  expect((await parts.next()).value).toContain(order.id);
});
