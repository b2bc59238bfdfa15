import { fileOf } from "./files/product-file";
import { BRIGHT_LESSONS } from "./shops/bright-lessons";
import type { DemoShop } from "./shops/demo-shop";
import { GEAR_GARAGE } from "./shops/gear-garage";
import { GOLDEN_HOUR } from "./shops/golden-hour";
import { NIGHT_OWL_AUDIO } from "./shops/night-owl-audio";
import { PAPER_LANTERN } from "./shops/paper-lantern";
import { PIXEL_PRESS } from "./shops/pixel-press";
import { TINY_FORGE } from "./shops/tiny-forge";

export const DEMO_SHOPS: DemoShop[] = [
  PIXEL_PRESS,
  NIGHT_OWL_AUDIO,
  GEAR_GARAGE,
  PAPER_LANTERN,
  TINY_FORGE,
  GOLDEN_HOUR,
  BRIGHT_LESSONS,
];

/** What a buyer of the demo product with this name downloads. */
export function demoFile(productName: string): { name: string; bytes: Buffer } {
  const product = DEMO_SHOPS.flatMap((shop) => shop.products).find(({ name }) => name === productName);
  const file = product && fileOf(product);
  if (!file) throw new Error(`The demo has no file for "${productName}".`);
  return { name: file.name, bytes: Buffer.from(file.bytes) };
}
