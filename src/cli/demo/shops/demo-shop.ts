import type { Drawing } from "../art/shapes";

export const DEMO_NOTICE: string =
  "This is a demo product: downloads are short samples, and nothing is shipped.";

/** Amounts are in US cents, and are converted when the demo is seeded. */
export type DemoProduct = {
  name: string;
  category: string;
  tags: string[];
  price: number;
  summary: string;
  features: string[];
  /** The cover comes first. */
  pictures: () => Drawing[];
  /** A product without a file is physical. */
  file?: "pdf" | "wav" | "zip";
  variants?: { name: string; stock: number | null; price?: number }[];
  stock?: number;
  licenseKeys?: boolean;
};

export type DemoShop = {
  slug: string;
  name: string;
  description: string;
  logo: () => Drawing;
  shippingRate?: number;
  products: DemoProduct[];
};
