import { afterEach, expect, test } from "bun:test";
import { getPublicSettings } from "@/lib/public-settings";
import { safeNext } from "./urls";

function use(shopUrls: "path" | "subdomain") {
  globalThis.funroadPublicSettings = { ...getPublicSettings(), publicUrl: "https://market.test", shopUrls };
}

afterEach(() => {
  globalThis.funroadPublicSettings = undefined;
});

test.each([
  [undefined, "/"],
  ["/library?page=2#top", "/library?page=2#top"],
  ["https://market.test/cart", "/cart"],
  ["https://pixel-press.market.test/products/1", "https://pixel-press.market.test/products/1"],
  ["https://name:secret@pixel-press.market.test/", "https://pixel-press.market.test/"],
  ["/.//other.test", "/other.test"],
  ["https://market.test//other.test", "/other.test"],
])("after signing in, %p leads to %p", (next, destination) => {
  use("subdomain");
  expect(safeNext(next)).toBe(destination);
});

test.each([
  "https://other.test",
  "//other.test",
  "/\\other.test",
  "/\t/other.test",
  "https://market.test.other.test",
  "https://market.test@other.test",
  "https://othermarket.test",
  "https://a.b.market.test",
  "https://market.test:8443",
  "http://market.test",
  "javascript:alert(1)",
  "https://",
])("%p is not a known place", (next) => {
  use("subdomain");
  expect(safeNext(next)).toBe("/");
});

test("a subdomain is unknown while shops live on paths", () => {
  use("path");
  expect(safeNext("https://pixel-press.market.test/")).toBe("/");
});
