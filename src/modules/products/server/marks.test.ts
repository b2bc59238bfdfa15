import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { wordsOf } from "../words";
import { marksOf, marksOfChoices } from "./marks";

function covers(product: string[], query: string[]) {
  const wanted = BigInt(marksOf(query));
  return (BigInt(marksOf(product)) & wanted) === wanted;
}

test("never rules out a product for the beginning of one of its words", async () => {
  const property = fc.property(fc.string({ unit: "grapheme", size: "medium" }), fc.nat(8), (text, length) => {
    const words = wordsOf(text);
    expect(
      covers(
        words,
        words.map((word) => word.slice(0, length)),
      ),
    ).toBe(true);
  });
  await fc.assert(property, { seed: 7 });
});

test("rules out a product that lacks a word", () => {
  expect(covers(["modern", "forest", "bundle"], ["bundle", "series"])).toBe(false);
});

test("of a choice of words, asks only for what each of them has", () => {
  expect(marksOfChoices([["forest", "form"], ["ocean"]])).toBe(marksOf(["forest", "ocean"]));
  expect(marksOfChoices([["forest", "of"]])).toBe(0);
});

test("gives the marks that are stored", () => {
  expect(marksOf(["cafe", "of"])).toBe(1048704);
});
