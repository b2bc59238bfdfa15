import { randomBytes } from "node:crypto";
import type { Database } from "../db/client";
import { AppError, isAppError } from "../errors";
import { MAX_IMAGE_BYTES, MAX_IMAGE_PIXELS } from "../limits";
import { discardFiles } from "../storage/discard";
import { storage } from "../storage/storage";
import { PICTURE_WIDTHS, type Picture, type PictureWidth, pictureUrl } from "./picture";

export const IMAGE_TOO_LARGE: string = "An image is at most 20 MB.";

type Copy = { size: PictureWidth; bytes: Uint8Array; width: number; height: number };

function storageKey(key: string, width: PictureWidth): string {
  return pictureUrl(key, width).slice(1);
}

/** Drawing the pixels anew drops all metadata, and whatever script an SVG held. */
async function resize(bytes: Uint8Array): Promise<Copy[]> {
  // Loaded on first use: most runs of the server and the command line never need it.
  const { default: sharp } = await import("sharp");
  sharp.cache(false);
  const { width, height } = await sharp(bytes, { limitInputPixels: false }).metadata();
  if (width * height > MAX_IMAGE_PIXELS)
    throw new AppError(413, "too_large", "An image is at most 50 megapixels.");

  // Nothing is enlarged, so every size past the first that holds the whole image would be the same copy.
  const full = PICTURE_WIDTHS.find((size) => size >= Math.max(width, height)) ?? Number.POSITIVE_INFINITY;
  const copies = PICTURE_WIDTHS.filter((size) => size <= full).map(async (size): Promise<Copy[]> => {
    const { data, info } = await sharp(bytes, { autoOrient: true })
      .resize({ width: size, height: size * 2, fit: "inside", withoutEnlargement: true })
      .webp({ quality: 82, effort: 2 })
      .toBuffer({ resolveWithObject: true });
    const sizes = size === full ? PICTURE_WIDTHS.filter((larger) => larger >= size) : [size];
    return sizes.map((size) => ({ size, bytes: data, width: info.width, height: info.height }));
  });
  return (await Promise.all(copies)).flat();
}

export async function storePicture(bytes: Uint8Array): Promise<Omit<Picture, "alt">> {
  if (bytes.length > MAX_IMAGE_BYTES) throw new AppError(413, "too_large", IMAGE_TOO_LARGE);
  const copies = await resize(bytes).catch((error: unknown) => {
    if (isAppError(error)) throw error;
    throw new AppError(
      415,
      "not_an_image",
      "This is not a readable JPEG, PNG, WebP, AVIF, GIF or SVG image.",
    );
  });

  const key = randomBytes(12).toString("hex");
  await Promise.all(copies.map((copy) => storage().put(storageKey(key, copy.size), copy.bytes)));
  const { width, height } = copies.reduce((largest, copy) => (copy.width > largest.width ? copy : largest));
  return { key, width, height };
}

export async function deletePicture(key: string): Promise<void> {
  await Promise.all(PICTURE_WIDTHS.map((width) => storage().delete(storageKey(key, width))));
}

/** For pictures that a committed row once named, which a backup in progress may still want. */
export function discardPictures(database: Database, keys: string[]): Promise<void> {
  return discardFiles(
    database,
    keys.flatMap((key) => PICTURE_WIDTHS.map((width) => storageKey(key, width))),
  );
}
