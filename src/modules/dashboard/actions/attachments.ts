"use server";

import { z } from "zod";
import type { ActionResult } from "@/lib/action-result";
import { MAX_IMAGES } from "@/lib/limits";
import { parseInput, userText } from "@/lib/validation";
import {
  describeProductImage,
  orderProductImages,
  removeProductImage,
} from "@/modules/products/server/change-attachments";
import { asOwner } from "../server/current-shop";
import { removeProductFile } from "../server/remove-file";
import { parseId } from "../server/typed-values";

export async function removeFileAction(
  slug: string,
  productId: string,
  fileId: string,
): Promise<ActionResult> {
  return asOwner(slug, (shop) => removeProductFile(shop, parseId(productId), parseId(fileId)));
}

export async function removeImageAction(
  slug: string,
  productId: string,
  imageId: string,
): Promise<ActionResult> {
  return asOwner(slug, (shop) => removeProductImage(shop, parseId(productId), parseId(imageId)));
}

export async function describeImageAction(
  slug: string,
  productId: string,
  imageId: string,
  alt: string,
): Promise<ActionResult> {
  return asOwner(slug, (shop) =>
    describeProductImage(shop, parseId(productId), parseId(imageId), parseInput(userText(500), alt)),
  );
}

export async function orderImagesAction(
  slug: string,
  productId: string,
  imageIds: string[],
): Promise<ActionResult> {
  return asOwner(slug, (shop) =>
    orderProductImages(shop, parseId(productId), parseInput(z.array(z.string()).max(MAX_IMAGES), imageIds)),
  );
}
