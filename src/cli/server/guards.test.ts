import { describe, expect, test } from "bun:test";
import { MB } from "@/lib/limits";
import { setUpFront } from "@/testing/front";

const TOKEN = "a-token-for-the-metrics";
const send = setUpFront({ FUNROAD_METRICS_TOKEN: TOKEN });
const JSON_TYPE = { "content-type": "application/json" };

describe.each(["/api/v1/quotes", "/api/cart", "/search"])("bad input to %s", (path) => {
  test.each(["?q=a%00b", "/%00", "/%E0%A4%A", "/%ff", "/../x", "/%2e%2e/x", "/a\\b"])(
    "%s gets 400",
    async (rest) => {
      expect((await send(path + rest)).status).toBe(400);
    },
  );

  test("50 MB gets 413 and the limit's name, whether or not its length is declared", async () => {
    for (const body of ["x".repeat(50 * MB), Array(50).fill("x".repeat(MB))]) {
      const { status, text } = await send(path, { body, headers: JSON_TYPE });
      expect([status, text]).toEqual([413, expect.stringContaining("at most 1 MB")]);
    }
  });

  test("JSON nested 10,000 deep gets 422", async () => {
    const { status, text } = await send(path, { body: "[".repeat(10_000) + "]".repeat(10_000) });
    expect([status, text]).toEqual([422, expect.stringContaining("at most 64 deep")]);
  });

  test("a byte-order mark changes none of that", async () => {
    const { status, text } = await send(path, { body: `\uFEFF${"[".repeat(10_000)}${"]".repeat(10_000)}` });
    expect([status, text]).toEqual([422, expect.stringContaining("at most 64 deep")]);
  });

  test("a NUL in JSON gets 422", async () => {
    const { status, text } = await send(path, { body: JSON.stringify({ id: "a\0" }), headers: JSON_TYPE });
    expect([status, text]).toEqual([422, expect.stringContaining("NUL")]);
  });
});

test("a body reaches the page whole, with brackets and backslashes that are only text", async () => {
  const tricky = JSON.stringify(['"[{'.repeat(500), "\\u0000", "é"]);
  const full = JSON.stringify(["x".repeat(MB - 4)]);
  for (const body of ["", tricky, full, [tricky.slice(0, 9), tricky.slice(9)], []]) {
    expect(JSON.parse((await send("/cart", { body })).text).body).toBe([body].flat().join(""));
  }
  expect((await send("/cart", { body: `${full} ` })).status).toBe(413);
});

test("a stray percent sign in a query is text", async () => {
  expect((await send("/api/v1/products?q=100%")).status).toBe(200);
});

describe("a change that a cookie could authorise", () => {
  test.each([
    { origin: "https://other.example" },
    { origin: "https://market.example.other.example" },
    { origin: "https://alpha.market.example" },
    { origin: "http://market.example" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { origin: "https://other.example", "x-forwarded-host": "other.example" },
  ])("is refused with %j", async (headers) => {
    for (const path of ["/cart", "/api/account/sign-in", "/api/dashboard/alpha/logo"]) {
      expect((await send(path, { body: "[]", headers })).status).toBe(403);
    }
  });

  test("is taken from the marketplace's own pages", async () => {
    expect((await send("/cart", { body: "[]", headers: { origin: "https://market.example" } })).status).toBe(
      200,
    );
  });

  test("does not include the public API, which any site may call", async () => {
    const headers = { ...JSON_TYPE, origin: "https://other.example" };
    const { text } = await send("/api/v1/quotes", { body: "{}", headers });
    expect(JSON.parse(text).code).toBe("invalid_input");
  });
});

test("pages carry a content security policy, and every answer an ID of its own", async () => {
  const [page, api] = [await send("/"), await send("/api/health")];
  expect(page.headers["content-security-policy"]).toContain("default-src 'self' https://market.example;");
  expect(page.headers["strict-transport-security"]).toBe("max-age=31536000");
  expect(api.headers["x-content-type-options"]).toBe("nosniff");
  expect(api.headers["x-request-id"]).toBeString();
  expect(api.headers["x-request-id"]).not.toBe(page.headers["x-request-id"]);
});

test("metrics need their token", async () => {
  expect((await send("/api/metrics")).status).toBe(401);
  expect((await send("/api/metrics", { headers: { authorization: "Bearer wrong" } })).status).toBe(401);
  const { text } = await send("/api/metrics", {
    headers: { authorization: `Bearer ${TOKEN}`, host: "10.0.0.5" },
  });
  expect(text).toContain("\nfunroad_database_up 1\n");
});
