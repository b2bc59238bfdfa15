import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { storePicture } from "@/lib/pictures/store-picture";
import { productFiles, productImages, products } from "@/modules/products/schema";
import { addProductFile, addProductImage } from "@/modules/products/server/attachments";
import { type ProductSave, saveProducts } from "@/modules/products/server/save-products";
import { handleOf } from "@/modules/products/words";
import type { Tenant } from "@/modules/tenants/schema";
import { createTenant, findTenant } from "@/modules/tenants/server/tenants";
import { fromUsCents } from "./amounts";
import { toSvg } from "./art/shapes";
import { daysAgo } from "./days-ago";
import { fileOf } from "./files/product-file";
import { seededRandom } from "./random";
import { DEMO_NOTICE, type DemoProduct, type DemoShop } from "./shops/demo-shop";

export type SeededProduct = DemoProduct & { id: string; shop: Tenant };

function describe({ summary, features, file }: DemoProduct): string {
  const heading = file ? "What you get" : "Details";
  const list = features.map((feature) => `- ${feature}`).join("\n");
  return `${summary}\n\n## ${heading}\n\n${list}\n\n*${DEMO_NOTICE}*`;
}

function toSave(product: DemoProduct, position: number): ProductSave {
  const { name, category, tags, licenseKeys, price, stock = null } = product;
  const variants = product.variants ?? [{ name: "", stock }];
  return {
    name,
    category,
    tags,
    licenseKeys,
    handle: handleOf(name),
    kind: product.file ? "digital" : "physical",
    status: "published",
    description: describe(product),
    refundPolicy: product.file ? "14-days" : "30-days",
    variants: variants.map((variant) => ({ ...variant, price: fromUsCents(variant.price ?? price) })),
    // Shops take turns among the newest products, and all of them are older than the first sale.
    createdAt: daysAgo(45 + position * 3 + seededRandom(name).between(0, 3)),
  };
}

async function openShop(
  { slug, name, description, logo, shippingRate = 0 }: DemoShop,
  ownerId: string,
): Promise<Tenant> {
  const { key: logoKey } = await storePicture(toSvg(logo(), 160));
  const createdAt = daysAgo(90);
  return createTenant({
    slug,
    name,
    description,
    ownerId,
    logoKey,
    createdAt,
    shippingRate: fromUsCents(shippingRate),
  });
}

/** The shop and its products, without their pictures and files. */
export async function seedShop(demo: DemoShop, ownerId: string): Promise<SeededProduct[]> {
  const shop = (await findTenant(demo.slug)) ?? (await openShop(demo, ownerId));
  const stored = await db().select().from(products).where(eq(products.tenantId, shop.id));
  // Saving again would undo what the sales of an interrupted run took out of stock.
  const saved =
    stored.length > 0 ? stored : await transaction((tx) => saveProducts(tx, shop, demo.products.map(toSave)));
  return demo.products.flatMap((product) =>
    saved
      .filter(({ handle }) => handle === handleOf(product.name))
      .map(({ id }) => ({ ...product, id, shop })),
  );
}

export async function seedAttachments(product: SeededProduct): Promise<void> {
  const { id, shop, name } = product;
  const file = fileOf(product);
  if (file && (await db().$count(productFiles, eq(productFiles.productId, id))) === 0) {
    await addProductFile(shop, id, { name: file.name, body: file.bytes });
  }
  const stored = await db().$count(productImages, eq(productImages.productId, id));
  for (const drawing of product.pictures().slice(stored)) {
    await addProductImage(shop, id, { bytes: toSvg(drawing), alt: `Artwork for ${name}` });
  }
}
