import { z } from "@hono/zod-openapi";
import { type Picture, pictureUrl } from "@/lib/pictures/picture";
import { marketplaceUrl } from "@/lib/public-settings";
import {
  PRODUCT_KINDS,
  type Product,
  type ProductDetails,
  REFUND_POLICIES,
} from "@/modules/products/product";
import { productUrl } from "@/modules/tenants/urls";

export const imageSchema = z
  .object({ url: z.string(), thumbnailUrl: z.string(), width: z.int(), height: z.int(), alt: z.string() })
  .meta({ id: "Image" });

export const productSchema = z
  .object({
    id: z.string(),
    shop: z.string().describe("The shop's slug"),
    shopName: z.string(),
    handle: z.string(),
    name: z.string(),
    kind: z.enum(PRODUCT_KINDS),
    price: z.int().describe("Of the cheapest variant, in minor units"),
    currency: z.string(),
    rating: z.object({ average: z.number(), count: z.int() }),
    variants: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        price: z.int(),
        stock: z.int().nullable().describe("What can still be bought, or null for no limit"),
      }),
    ),
    category: z.string().nullable(),
    tags: z.array(z.string()),
    url: z.string(),
    image: z.union([imageSchema, z.null()]),
  })
  .meta({ id: "Product" });

export const productDetailsSchema = productSchema
  .extend({
    description: z.string().describe("Markdown"),
    published: z.boolean(),
    refundPolicy: z.enum(REFUND_POLICIES),
    licenseKeys: z.boolean(),
    images: z.array(imageSchema),
    files: z.array(z.object({ name: z.string(), size: z.int() })),
  })
  .meta({ id: "ProductDetails" });

export function imageJson({ key, width, height, alt }: Picture): z.infer<typeof imageSchema> {
  const [url, thumbnailUrl] = [pictureUrl(key, 1600), pictureUrl(key, 160)];
  return { url: marketplaceUrl(url), thumbnailUrl: marketplaceUrl(thumbnailUrl), width, height, alt };
}

export function productJson(product: Product): z.infer<typeof productSchema> {
  const url = marketplaceUrl(productUrl(product.shop, product.id));
  return { ...product, url, image: product.image && imageJson(product.image) };
}

export function productDetailsJson(product: ProductDetails): z.infer<typeof productDetailsSchema> {
  return { ...product, ...productJson(product), images: product.images.map(imageJson) };
}
