import { expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import sharp from "sharp";
import { createApi } from "@/api/app";
import { GB, MB } from "@/lib/limits";
import { storage } from "@/lib/storage/storage";
import { addProductFile } from "@/modules/products/server/attachments";
import { findProduct } from "@/modules/products/server/read-products";
import { findTenant } from "@/modules/tenants/server/tenants";
import { signedInHeaders } from "@/testing/accounts";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";

setUpMarketplace();

async function makeSeller() {
  const shop = await makeShop();
  const product = await makeProduct(shop);
  const headers = await signedInHeaders({ id: shop.ownerId! });
  const pathOf = (path: string) => `/api/dashboard/${shop.slug}${path.replace("ID", product.id)}`;
  return {
    shop,
    product,
    // With no connection between, a test can see how much of a body was read.
    upload: (path: string, body: BodyInit, more: Record<string, string> = {}) =>
      createApi().request(pathOf(path), { method: "POST", body, headers: { ...headers, ...more } }),
    download: (path: string) => callApi(pathOf(path), { headers }),
  };
}

function endless() {
  const seen = { bytes: 0 };
  const pull = (controller: ReadableStreamDefaultController) => {
    seen.bytes += MB;
    controller.enqueue(new Uint8Array(MB));
  };
  return { seen, body: new ReadableStream({ pull }, { highWaterMark: 0 }) };
}

test("a file comes back byte for byte, under a name that cannot disguise it", async () => {
  const { upload, download } = await makeSeller();
  const bytes = randomBytes(3 * MB);
  const name = encodeURIComponent("../é\r\n\u202efdp.exe");
  const file = await (await upload(`/products/ID/files?name=${name}`, bytes)).json();

  expect(file).toMatchObject({ name: ".._é___fdp.exe", size: bytes.length });
  expect(bytes.equals(await (await download(`/products/ID/files/${file.id}`)).bytes())).toBe(true);
});

test.each([
  ["/products/ID/files?name=a", 5 * GB + 1, "A file is at most 5 GB."],
  ["/products/ID/images", 20 * MB + 1, "An image is at most 20 MB."],
  ["/logo", 20 * MB + 1, "An image is at most 20 MB."],
])("%s refuses an announced size of %p before reading a byte", async (path, size, detail) => {
  const { seen, body } = endless();
  const response = await (await makeSeller()).upload(path, body, { "content-length": String(size) });

  expect(await response.json()).toMatchObject({ status: 413, detail });
  expect(seen.bytes).toBe(0);
});

test("a picture that announces no size is cut off at the limit", async () => {
  const { seen, body } = endless();
  const response = await (await makeSeller()).upload("/products/ID/images", body);

  expect(await response.json()).toMatchObject({ status: 413, detail: "An image is at most 20 MB." });
  expect(seen.bytes).toBeLessThan(25 * MB);
});

test("the 51st file is refused before reading a byte", async () => {
  const { shop, product, upload } = await makeSeller();
  const file = { name: "a", body: Buffer.from("a") };
  await Promise.all(Array.from({ length: 50 }, () => addProductFile(shop, product.id, file)));
  const { seen, body } = endless();

  expect((await (await upload("/products/ID/files?name=a", body)).json()).detail).toBe(
    "A product has at most 50 files.",
  );
  expect(seen.bytes).toBe(0);
});

test("an empty or broken-off upload stores nothing", async () => {
  const { product, upload } = await makeSeller();
  const before = await Array.fromAsync(storage().list());
  const broken = new ReadableStream({
    start: (controller) => controller.enqueue(new Uint8Array(MB)),
    pull: (controller) => controller.error(new Error("The connection was lost.")),
  });

  expect((await (await upload("/products/ID/files?name=a", "")).json()).code).toBe("empty_file");
  expect((await (await upload("/products/ID/files?name=a", broken)).json()).code).toBe("upload_interrupted");
  expect((await findProduct(product.id))!.files).toEqual([]);
  expect(await Array.fromAsync(storage().list())).toHaveLength(before.length);
});

test("a logo is served as WebP without its metadata, and what is no picture leaves it alone", async () => {
  const { shop, upload } = await makeSeller();
  const photo = sharp({ create: { width: 40, height: 40, channels: 3, background: "pink" } });
  const bytes = await photo
    .withExif({ IFD0: { Copyright: "private" } })
    .jpeg()
    .toBuffer();
  const { key } = await (await upload("/logo", new Uint8Array(bytes))).json();
  const served = await sharp(await (await callApi(`/media/${key}-160.webp`)).bytes()).metadata();

  expect([served.format, served.exif]).toEqual(["webp", undefined]);
  expect((await upload("/logo", "<html></html>")).status).toBe(415);
  expect((await findTenant(shop.slug))!.logoKey).toBe(key);
});
