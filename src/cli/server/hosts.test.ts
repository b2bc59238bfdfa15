import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import {
  findDomain,
  proofRecord,
  removeDomain,
  requestDomain,
  verifyDomain,
} from "@/modules/tenants/server/domains";
import { makeShop } from "@/testing/catalogue";
import { startDnsServer } from "@/testing/dns";
import { setUpFront } from "@/testing/front";
import { SHOP_SECTIONS } from "./shop-routes";

const dns = await startDnsServer();
afterAll(dns.stop);

async function prove(tenantId: string, hostname: string) {
  await requestDomain(tenantId, { hostname });
  const { name, value } = proofRecord((await findDomain(tenantId))!);
  dns.records.set(name, value);
  await verifyDomain(tenantId);
}

test("a shop's host serves every folder of a shop's pages", () => {
  const entries = readdirSync(new URL("../../app/tenants/[slug]", import.meta.url), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  // Next rewrites a filtered list to `search` by itself.
  expect([...SHOP_SECTIONS, "search"]).toEqual(expect.arrayContaining(folders));
});

describe("with shops under paths", () => {
  const send = setUpFront({ FUNROAD_DNS_SERVERS: dns.address });
  const at = (host: string, path = "/") => send(path, { headers: { host } });
  const ask = async (domain: string) =>
    (await at("127.0.0.1:3000", `/api/domains/ask?domain=${domain}`)).status;

  test.each(["other.example", "alpha.market.example", "localhost", "market.example.other.example"])(
    "the unknown host %s gets 404, and is not repeated",
    async (host) => {
      for (const path of ["/", "/tenants/alpha", "/api/v1/products", "/api/health/x", "/embed.js"]) {
        const answer = await at(host, path);
        expect(answer.status).toBe(404);
        expect(JSON.stringify(answer.text)).not.toContain(host);
      }
      expect((await at(host, "/api/health")).status).toBe(200);
    },
  );

  test("the marketplace is known in any case, and with a port or a last dot", async () => {
    expect(JSON.parse((await at("Market.Example.:443")).text).links).toEqual([
      "/tenants/alpha",
      "/tenants/beta",
      "/cart",
    ]);
  });

  test("a domain is served from when its record proves it until it is removed", async () => {
    const shop = await makeShop({ slug: "alpha" });
    await requestDomain(shop.id, { hostname: " HTTPS://Alpha.Example/ " });
    await expect(verifyDomain(shop.id)).rejects.toMatchObject({ code: "not_proven" });
    dns.records.set("_funroad.alpha.example", "funroad-verification=another");
    await expect(verifyDomain(shop.id)).rejects.toMatchObject({ code: "not_proven" });
    expect([(await at("alpha.example")).status, await ask("alpha.example")]).toEqual([404, 404]);

    await prove(shop.id, "alpha.example");
    expect(await ask("alpha.example")).toBe(200);
    expect(JSON.parse((await at("alpha.example", "/products/1?a=b")).text)).toMatchObject({
      url: "/tenants/alpha/products/1?a=b",
      links: ["https://alpha.example", "https://market.example/tenants/beta", "https://market.example/cart"],
    });
    const change = { body: "[]", headers: { origin: "https://alpha.example" } };
    expect((await send("/cart", change)).status).toBe(403);

    await removeDomain(shop.id);
    expect([(await at("alpha.example")).status, await ask("alpha.example")]).toEqual([404, 404]);
  });

  test("asking for a domain takes it from nobody, but proving it does", async () => {
    const [first, second] = [await makeShop({ slug: "first" }), await makeShop({ slug: "second" })];
    await prove(first.id, "sold.example");
    await requestDomain(second.id, { hostname: "sold.example" });
    await expect(verifyDomain(second.id)).rejects.toMatchObject({ code: "not_proven" });
    expect(JSON.parse((await at("sold.example")).text).url).toBe("/tenants/first");

    await prove(second.id, "sold.example");
    expect(JSON.parse((await at("sold.example")).text).url).toBe("/tenants/second");
  });

  test.each([
    "market.example",
    "shop",
    "127.0.0.1",
    "a.example/path",
    "a.example:8080",
    "*.a.example",
    "a b.example",
    "",
  ])("%j cannot be a shop's domain", async (hostname) => {
    await expect(requestDomain((await makeShop()).id, { hostname })).rejects.toMatchObject({ status: 422 });
  });
});

describe("with shops on subdomains", () => {
  const send = setUpFront({ FUNROAD_SHOP_URLS: "subdomain" });
  const atShop = (path: string) => send(path, { headers: { host: "alpha.market.example" } });
  beforeAll(async () => void (await makeShop({ slug: "alpha" })));

  test.each([
    ["/", "/tenants/alpha"],
    ["/?sort=newest", "/tenants/alpha?sort=newest"],
    ["/checkout", "/tenants/alpha/checkout"],
    ["/icon.svg?v=1", "/icon.svg?v=1"],
    ["/_next/static/a.js", "/_next/static/a.js"],
  ])("%s is the page %s", async (path, url) => {
    expect(JSON.parse((await atShop(path)).text).url).toBe(url);
  });

  test.each([
    ["/cart?a=b", "https://market.example/cart?a=b"],
    ["/tenants/beta", "https://market.example/tenants/beta"],
    ["/tenants/alpha-two", "https://market.example/tenants/alpha-two"],
    ["/tenants/alpha", "/"],
    ["/tenants/alpha/products/1", "/products/1"],
    ["/tenants/alpha//other.example", "https://market.example/tenants/alpha//other.example"],
    ["//other.example", "https://market.example//other.example"],
  ])("%s leads to %s", async (path, location) => {
    expect((await atShop(path)).headers.location).toBe(location);
  });

  test("a subdomain's pages may make changes on the marketplace", async () => {
    const change = { body: "[]", headers: { origin: "https://alpha.market.example" } };
    expect((await send("/cart", change)).status).toBe(200);
  });

  test("certificates are only for names that exist", async () => {
    const names = [
      "market.example",
      "alpha.market.example",
      "nobody.market.example",
      "alpha.other.example",
      "",
    ];
    const answers = await Promise.all(names.map((name) => send(`/api/domains/ask?domain=${name}`)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 404, 404, 404]);
  });
});
