import { expect, test } from "bun:test";
import { strFromU8, unzipSync } from "fflate";
import { ALL_CATEGORIES } from "@/modules/products/categories";
import { DEMO_SHOPS, demoFile } from "./catalogue";

const products = DEMO_SHOPS.flatMap((shop) => shop.products);

test("every subcategory has a product", () => {
  const subcategories = ALL_CATEGORIES.filter(({ children }) => children.length === 0).map(
    ({ path }) => path,
  );
  expect(new Set(products.map((product) => product.category))).toEqual(new Set(subcategories));
});

test("covers differ, and need no font", () => {
  const covers = products.map((product) => product.pictures()[0]!);
  expect(new Set(covers).size).toBe(products.length);
  expect(covers.filter((cover) => /<text|NaN|undefined/.test(cover))).toEqual([]);
});

test("a ZIP unpacks, and is the same each time", () => {
  const { bytes } = demoFile("Fair Weather Icons");
  expect(strFromU8(unzipSync(bytes)["README.txt"]!)).toStartWith("Fair Weather Icons");
  expect(demoFile("Fair Weather Icons").bytes).toEqual(bytes);
});

test("a PDF's table points at each of its objects", () => {
  const pdf = demoFile("Salt Road").bytes.toString("latin1");
  const table = pdf.slice(Number(/startxref\n(\d+)/.exec(pdf)![1]));
  const objects = [...table.matchAll(/(\d{10}) 00000 n/g)].map(
    ([, offset]) => pdf.slice(Number(offset)).split("\n")[0],
  );
  expect(objects).toEqual(Array.from({ length: 8 }, (_, at) => `${at + 1} 0 obj`));
});

test("a WAV has as much sound as its header says", () => {
  const { bytes } = demoFile("Slow Tide");
  expect(bytes.toString("latin1", 8, 12)).toBe("WAVE");
  expect(bytes.readUInt32LE(40)).toBe(bytes.length - 44);
  expect(new Set(bytes.subarray(44)).size).toBeGreaterThan(200);
});
