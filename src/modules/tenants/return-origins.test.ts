import { expect, test } from "bun:test";
import { parseReturnOrigins } from "./return-origins";

test("reads sites as they are typed or pasted", () => {
  const typed = " Example.com\r\nhttps://example.com/shop?a=1, http://localhost:4000/\n\nbücher.example";
  expect(parseReturnOrigins(typed)).toEqual([
    "https://example.com",
    "http://localhost:4000",
    "https://xn--bcher-kva.example",
  ]);
});

test.each(["javascript://x", "*.example.com", "me@example.com", "https://"])("refuses %p by name", (site) => {
  expect(() => parseReturnOrigins(site)).toThrow(site);
});
