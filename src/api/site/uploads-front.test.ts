import { expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import { MB } from "@/lib/limits";
import { signedInHeaders } from "@/testing/accounts";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { setUpFront } from "@/testing/front";

const send = setUpFront();

async function makeSeller() {
  const shop = await makeShop();
  const product = await makeProduct(shop);
  const headers = {
    ...(await signedInHeaders({ id: shop.ownerId! })),
    "content-type": "application/octet-stream",
  };
  return { headers, path: `/api/dashboard/${shop.slug}/products/${product.id}` };
}

test("a file sent through the server in pieces of every size is stored whole", async () => {
  const { headers, path } = await makeSeller();
  const body = [1, 100, 4096, 65_536, 3 * MB, 7].map((size) => randomBytes(size).toString("hex"));
  const file = JSON.parse((await send(`${path}/files?name=a`, { headers, body })).text);

  expect((await send(`${path}/files/${file.id}`, { headers })).text === body.join("")).toBe(true);
});

test("a sender that passes a limit without announcing a size still gets the refusal", async () => {
  const { headers, path } = await makeSeller();
  const { status, text } = await send(`${path}/images`, { headers, body: Array(21).fill("x".repeat(MB)) });

  expect([status, JSON.parse(text).detail]).toEqual([413, "An image is at most 20 MB."]);
});
