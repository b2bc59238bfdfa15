import { beforeAll, expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import { parse } from "content-disposition";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { signedInHeaders } from "@/testing/accounts";
import { makeUser } from "@/testing/catalogue";
import { makeDownload } from "@/testing/library";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut } from "@/testing/orders";
import { makePayableShop } from "@/testing/payments";
import { downloadHref } from "../urls";

setUpMarketplace();

let shop: Awaited<ReturnType<typeof makePayableShop>>;
let digits: string;

async function boughtLink(file?: Parameters<typeof makeDownload>[2]) {
  const product = await makeDownload(shop, {}, file);
  const { id, token } = await buy([product]);
  return downloadHref(id, product.file.id, token);
}

async function statusOf(href: string, headers?: Record<string, string>) {
  return (await callApi(href, { headers })).status;
}

beforeAll(async () => {
  shop = await makePayableShop();
  digits = await boughtLink();
});

test("a download that breaks off resumes to the seller's exact bytes", async () => {
  const body = randomBytes(700_000);
  const href = await boughtLink({ body });
  const first = await callApi(href, { headers: { range: "bytes=0-300000" } });
  const rest = await callApi(href, {
    headers: { range: "bytes=300001-", "if-range": first.headers.get("etag")! },
  });
  expect(Buffer.concat([await first.bytes(), await rest.bytes()]).equals(body)).toBe(true);
});

test.each([
  ["bytes=2-4", 206, "234", "bytes 2-4/10"],
  ["bytes=7-", 206, "789", "bytes 7-9/10"],
  ["bytes=-2", 206, "89", "bytes 8-9/10"],
  ["bytes=8-999", 206, "89", "bytes 8-9/10"],
  ["bytes=10-", 416, "", "bytes */10"],
  ["bytes=0-1,4-5", 200, "0123456789", null],
  ["bytes=5-2", 200, "0123456789", null],
  ["pages=1-2", 200, "0123456789", null],
])("Range: %s answers %d", async (range, status, body, contentRange) => {
  const response = await callApi(digits, { headers: { range } });
  expect([response.status, await response.text(), response.headers.get("content-range")]).toEqual([
    status,
    body,
    contentRange,
  ]);
});

test("If-Range resumes only the same file", async () => {
  const { headers } = await callApi(digits, { method: "HEAD" });
  expect(headers.get("content-length")).toBe("10");
  const conditions = [
    headers.get("etag")!,
    headers.get("last-modified")!,
    '"other"',
    `W/${headers.get("etag")}`,
  ];
  const statuses = conditions.map((condition) =>
    statusOf(digits, { range: "bytes=5-", "if-range": condition }),
  );
  expect(await Promise.all(statuses)).toEqual([206, 206, 200, 200]);
});

test("an empty file downloads", async () => {
  const response = await callApi(await boughtLink({ body: Buffer.alloc(0) }));
  expect([response.status, await response.text()]).toEqual([200, ""]);
});

test.each([
  ['Résumé "final"; 100%25 日本語 🎉.pdf', 'Résumé "final"; 100%25 日本語 🎉.pdf'],
  ["a\r\nSet-Cookie: x=1.txt", "a__Set-Cookie: x=1.txt"],
  ["../..\\evil.sh", ".._.._evil.sh"],
  ["invoice\u202Efdp.exe", "invoice_fdp.exe"],
  ["<script>.html", "<script>.html"],
])("the file %j is saved, not shown, as %j", async (name, saved) => {
  const { headers } = await callApi(await boughtLink({ name }));
  expect(parse(headers.get("content-disposition")!)).toMatchObject({
    type: "attachment",
    parameters: { filename: saved },
  });
  expect(headers.get("content-type")).toBe("application/octet-stream");
  expect(headers.get("cache-control")).toBe("private, no-store");
  expect(headers.get("set-cookie")).toBeNull();
});

test("only the order's token or its account opens a file, and only a file that it bought", async () => {
  const [product, other] = [await makeDownload(shop), await makeDownload(shop)];
  const viewer = await makeUser();
  const bought = await buy([product], { viewer });
  const otherOrder = await buy([other]);
  const unpaid = await checkOut([product]);
  const link = downloadHref(bought.id, product.file.id);

  expect(await statusOf(link, await signedInHeaders(viewer))).toBe(200);
  expect(await statusOf(downloadHref(bought.id, product.file.id, bought.token))).toBe(200);
  expect({
    guest: await statusOf(link),
    stranger: await statusOf(link, await signedInHeaders(await makeUser())),
    operator: await statusOf(link, await signedInHeaders(await makeUser({ isOperator: true }))),
    otherToken: await statusOf(downloadHref(bought.id, product.file.id, otherOrder.token)),
    otherFile: await statusOf(downloadHref(bought.id, other.file.id, bought.token)),
    unpaid: await statusOf(downloadHref(unpaid.id, product.file.id, unpaid.token)),
  }).toEqual({ guest: 404, stranger: 404, operator: 404, otherToken: 404, otherFile: 404, unpaid: 404 });
});

test("a full refund withdraws that shop's files alone, and a partial one none", async () => {
  const [refunded, kept] = [await makeDownload(shop), await makeDownload(await makePayableShop())];
  const { id, token, sales } = await buy([refunded, kept]);
  const sale = sales.find((each) => each.tenantId === shop.id)!;
  const statuses = () =>
    Promise.all([refunded, kept].map(({ file }) => statusOf(downloadHref(id, file.id, token))));

  await refundSale(shop.id, sale.id, { amount: 999 });
  expect(await statuses()).toEqual([200, 200]);
  await refundSale(shop.id, sale.id);
  expect(await statuses()).toEqual([404, 200]);
});
