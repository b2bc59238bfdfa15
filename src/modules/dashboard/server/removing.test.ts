import { expect, test } from "bun:test";
import { db } from "@/lib/db/client";
import { storage } from "@/lib/storage/storage";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { addProductFile, addProductImage } from "@/modules/products/server/attachments";
import { orderProductImages, removeProductImage } from "@/modules/products/server/change-attachments";
import { findEditableProduct } from "@/modules/products/server/read-editable";
import { findProduct } from "@/modules/products/server/read-products";
import { callApi, runJobs, setUpMarketplace } from "@/testing/marketplace";
import { buy, checkOut, makeOffer } from "@/testing/orders";
import { deleteProduct } from "./delete-product";
import { removeProductFile } from "./remove-file";

setUpMarketplace();

const FILE = { name: "notes.txt", body: Buffer.from("notes") };
const IMAGE = { bytes: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>') };

test("a product that nobody ordered is deleted, with its uploads and its listings", async () => {
  const { shop, product } = await makeOffer();
  const file = await addProductFile(shop, product.id, FILE);
  const image = await addProductImage(shop, product.id, IMAGE);
  await deleteProduct(shop, product.id);
  await runJobs();

  expect(await findEditableProduct(db(), shop.id, product.id)).toBeUndefined();
  expect((await (await callApi(`/api/v1/products?shop=${shop.slug}`)).json()).items).toEqual([]);
  expect(await storage().get(file.key)).toBeNull();
  expect((await callApi(`/media/${image.key}-160.webp`)).status).toBe(404);
});

test("a product that somebody is paying for is not deleted, and stays on sale", async () => {
  const { shop, product } = await makeOffer();
  await checkOut([product]);

  await expect(deleteProduct(shop, product.id)).rejects.toMatchObject({ code: "product_ordered" });
  expect(await findProduct(product.id)).toBeDefined();
});

test("a bought file can be replaced, but buyers are never left with none", async () => {
  const { shop, product } = await makeOffer();
  const first = await addProductFile(shop, product.id, FILE);
  const order = await buy([product]);
  await expect(removeProductFile(shop, product.id, first.id)).rejects.toMatchObject({ code: "last_file" });

  const second = await addProductFile(shop, product.id, { ...FILE, name: "notes-2.txt" });
  await removeProductFile(shop, product.id, first.id);
  expect((await findProduct(product.id))!.files).toMatchObject([{ name: "notes-2.txt" }]);

  await refundSale(shop.id, order.sales[0]!.id);
  await removeProductFile(shop, product.id, second.id);
  expect((await findProduct(product.id))!.files).toEqual([]);
});

test("reordering and removing pictures changes the cover, and loses none that was added meanwhile", async () => {
  const { shop, product } = await makeOffer();
  const add = () => addProductImage(shop, product.id, IMAGE);
  const [a, b, c] = [await add(), await add(), await add()];
  const keys = async () => (await findProduct(product.id))!.images.map(({ key }) => key);

  await orderProductImages(shop, product.id, [b.id, a.id]);
  expect(await keys()).toEqual([b.key, a.key, c.key]);
  await removeProductImage(shop, product.id, b.id);
  expect(await keys()).toEqual([a.key, c.key]);
});
