import { expect, test } from "bun:test";
import sharp from "sharp";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { pictureUrl } from "./picture";
import { storePicture } from "./store-picture";

setUpMarketplace();

function blank(width: number, height: number) {
  return sharp({ create: { width, height, channels: 3, background: "pink" } });
}

test("turns a photo upright, shrinks it and drops its metadata", async () => {
  const photo = blank(3000, 2000)
    .withExif({ IFD0: { Copyright: "Private" } })
    .withMetadata({ orientation: 6 });
  const picture = await storePicture(await photo.jpeg().toBuffer());
  expect(picture).toMatchObject({ width: 1600, height: 2400 });

  const served = await sharp(await (await callApi(pictureUrl(picture.key, 480))).bytes()).metadata();
  expect([served.format, served.width, served.height, served.exif]).toEqual(["webp", 480, 720, undefined]);
});

test("names the cause when it refuses", async () => {
  await expect(storePicture(Buffer.from("not a picture"))).rejects.toMatchObject({ code: "not_an_image" });
  await expect(storePicture(new Uint8Array(21 * 1024 * 1024))).rejects.toThrow("20 MB");
  const huge = '<svg xmlns="http://www.w3.org/2000/svg" width="8000" height="8000"/>';
  await expect(storePicture(Buffer.from(huge))).rejects.toThrow("50 megapixels");
});
