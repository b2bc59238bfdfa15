import type { Metadata } from "next";
import { renderPlainText } from "@/lib/markdown";
import { pictureUrl } from "@/lib/pictures/picture";
import { marketplaceUrl } from "@/lib/public-settings";
import type { Category } from "@/modules/products/categories";
import type { ProductDetails } from "@/modules/products/product";
import type { Tenant } from "@/modules/tenants/schema";
import { generateTenantURL, productUrl } from "@/modules/tenants/urls";
import { categoryPath } from "../filters";

type Page = { title: string; description: string; url: string; pictureKey?: string | null };

export const TAGLINE: string = "Good things, straight from their makers";
export const DESCRIPTION: string =
  "Digital and physical goods from independent shops, with one checkout for all of them.";

/** For a search or a filtered list: there is no end to those. */
export const UNLISTED: Metadata = { robots: { index: false, follow: true } };

const SUMMARY_LENGTH: number = 160;

export function summaryOf(markdown: string): string {
  const characters = [...renderPlainText(markdown.slice(0, 2000).toWellFormed())];
  if (characters.length <= SUMMARY_LENGTH) return characters.join("");
  return `${characters
    .slice(0, SUMMARY_LENGTH - 1)
    .join("")
    .trimEnd()}…`;
}

function pageMetadata({ title, description, url, pictureKey }: Page): Metadata {
  const canonical = marketplaceUrl(url);
  const picture = marketplaceUrl(pictureKey ? pictureUrl(pictureKey, 1600) : "/social-card.png");

  return {
    title,
    description,
    alternates: { canonical },
    openGraph: {
      title,
      description,
      url: canonical,
      siteName: "Funroad",
      type: "website",
      images: [picture],
    },
  };
}

export function homeMetadata(): Metadata {
  return pageMetadata({ title: TAGLINE, description: DESCRIPTION, url: "/" });
}

export function categoryMetadata({ name, path }: Category): Metadata {
  const description = `${name} from independent shops on Funroad.`;
  return pageMetadata({ title: name, description, url: categoryPath(path) });
}

export function shopMetadata(shop: Tenant): Metadata {
  return pageMetadata({
    title: shop.name,
    description: summaryOf(shop.description) || `Everything that ${shop.name} sells on Funroad.`,
    url: generateTenantURL(shop.slug),
    pictureKey: shop.logoKey,
  });
}

export function productMetadata(product: ProductDetails): Metadata {
  const title = `${product.name} by ${product.shopName}`;
  return pageMetadata({
    title,
    description: summaryOf(product.description) || title,
    url: productUrl(product.shop, product.id),
    pictureKey: product.image?.key,
  });
}
