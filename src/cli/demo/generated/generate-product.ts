import { newId } from "@/lib/ids";
import { CATEGORIES } from "@/modules/products/categories";
import type { ProductKind } from "@/modules/products/product";
import { handleOf } from "@/modules/products/words";
import { fromUsCents } from "../amounts";
import { daysAgo } from "../days-ago";
import { cycle, type Random } from "../random";

export type GeneratedProduct = {
  id: string;
  variantId: string;
  tenantId: string;
  handle: string;
  name: string;
  kind: ProductKind;
  description: string;
  category: string;
  tags: string[];
  price: number;
  unitsSold: number;
  ratingCount: number;
  ratingSum: number;
  createdAt: Date;
};

const wordsIn = (text: string): string[] => text.split(/\s+/);

const STYLES: string[] =
  wordsIn(`Modern Classic Minimal Vintage Bold Cosy Handmade Bright Rustic Elegant Playful Urban
  Nordic Tropical Retro Gentle Wild Quiet Golden Electric Faded Polished Tiny Grand`);
const THEMES: string[] =
  wordsIn(`Forest Ocean City Desert Garden Mountain Winter Summer Midnight Sunrise Meadow Harbour
  Canyon Glacier Orchard Lagoon Prairie Volcano Aurora Monsoon Tundra Bamboo Copper Marble Velvet Indigo Saffron Juniper
  Falcon Otter Heron Comet Lantern Compass Mosaic Origami Carnival Library Espresso Lighthouse`);
const THINGS: string[] = wordsIn(
  "Pack Kit Collection Set Bundle Edition Series Sampler Essentials Selection",
);
const SYLLABLES: string[] = wordsIn("ka lo mi ra ven tor sel du an bri no fa zu pel cor ti mar os len vi");
const PHYSICAL: RegExp = /^(clothing|home)\/|prints$/;

/** The first words of a list come up far more often than the last, as in real names. */
function skewed(random: Random, words: string[]): string {
  return cycle(words, Math.floor(random.between(0, 1) ** 3 * words.length));
}

function rareWord(random: Random): string {
  const word = Array.from({ length: 3 }, () => random.pick(SYLLABLES)).join("");
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function generateShopName(random: Random): string {
  return `${rareWord(random)} ${random.pick(["Studio", "Works", "Supply", "Press", "Goods"])}`;
}

export function generateProduct(
  random: Random,
  tenantId: string,
  number: number,
  ageInDays: number,
): GeneratedProduct {
  const [style, theme, thing] = [skewed(random, STYLES), skewed(random, THEMES), skewed(random, THINGS)];
  const name = `${rareWord(random)} ${style} ${theme} ${thing}`;
  const category = random.pick(random.pick(CATEGORIES).children);
  const unitsSold = Math.floor(random.between(0, 1) ** 6 * 5000);
  const ratingCount = Math.floor(unitsSold * random.between(0, 0.2));
  const createdAt = daysAgo(ageInDays);
  return {
    id: newId(createdAt),
    variantId: newId(),
    tenantId,
    handle: `${handleOf(name)}-${number}`,
    name,
    kind: PHYSICAL.test(category.path) ? "physical" : "digital",
    description: `${category.name} with a touch of ${random.pick(THEMES).toLowerCase()}. A generated demo product.`,
    category: category.path,
    tags: [style.toLowerCase(), skewed(random, THEMES).toLowerCase()],
    price: fromUsCents(100 + 50 * Math.floor(random.between(0, 1) ** 2 * 400)),
    unitsSold,
    ratingCount,
    ratingSum: Math.round(ratingCount * (5 - 3 * random.between(0, 1) ** 2)),
    createdAt,
  };
}
