import { asc, inArray } from "drizzle-orm";
import { db } from "@/lib/db/client";
import type { Picture } from "@/lib/pictures/picture";
import type { OrderLine } from "@/modules/orders/schema";
import { productFiles, productImages } from "@/modules/products/schema";
import { downloadHref } from "../urls";
import { licenseKeysOf } from "./licenses";

export type Download = { id: string; name: string; size: number; href: string };

/** What a bought line gives its buyer. */
export type Goods = { downloads: Download[]; licenseKey: string | undefined };

type BoughtLine = Pick<OrderLine, "id" | "productId"> & { orderId: string };

/** Goods by line. Buyers get a product's files as they are now, so a seller's update reaches them. */
export async function goodsOf(lines: BoughtLine[], token?: string): Promise<Map<string, Goods>> {
  const productIds = lines.map((line) => line.productId);
  const [files, keys] = await Promise.all([
    db()
      .select()
      .from(productFiles)
      .where(inArray(productFiles.productId, productIds))
      .orderBy(asc(productFiles.id)),
    licenseKeysOf(lines.map((line) => line.id)),
  ]);
  const filesByProduct = Map.groupBy(files, (file) => file.productId);

  return new Map(
    lines.map((line) => {
      const downloads = (filesByProduct.get(line.productId) ?? []).map(({ id, name, size }) => ({
        id,
        name,
        size,
        href: downloadHref(line.orderId, id, token),
      }));
      return [line.id, { downloads, licenseKey: keys.get(line.id) }];
    }),
  );
}

export async function coversOf(productIds: string[]): Promise<Map<string, Picture>> {
  const images = await db()
    .selectDistinctOn([productImages.productId])
    .from(productImages)
    .where(inArray(productImages.productId, productIds))
    .orderBy(productImages.productId, productImages.position);
  return new Map(images.map((image) => [image.productId, image]));
}
