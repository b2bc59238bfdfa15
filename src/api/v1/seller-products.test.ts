import { describe, expect, test } from "bun:test";
import { db } from "@/lib/db/client";
import { requireEditableProduct } from "@/modules/products/server/read-editable";
import { apiKeys } from "@/modules/tenants/schema";
import { createApiKey, listApiKeys, revokeApiKey } from "@/modules/tenants/server/api-keys";
import { updateTenant } from "@/modules/tenants/server/tenants";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";

setUpMarketplace();

const PRODUCTS = "/api/v1/seller/products";
const ZINE = { name: "Zine", kind: "physical", published: true, variants: [{ price: 900, stock: 4 }] };

async function makeSeller() {
  const shop = await makeShop();
  const key = await createApiKey(shop.id, "Test");
  const headers = { authorization: `Bearer ${key}` };
  return {
    shop,
    key,
    create: (json: unknown) => callApi(PRODUCTS, { json, headers }),
    change: (id: string, json: unknown) => callApi(`${PRODUCTS}/${id}`, { method: "PATCH", json, headers }),
  };
}

describe("a seller's products", () => {
  test("a new product is on sale at once", async () => {
    const { shop, create } = await makeSeller();
    const response = await create(ZINE);
    const product = await response.json();

    expect(response.status).toBe(201);
    expect(product).toMatchObject({ shop: shop.slug, name: "Zine", price: 900, variants: [{ stock: 4 }] });
    expect(await (await callApi(`/api/v1/products/${product.id}`)).json()).toEqual(product);
  });

  test("a change keeps what it leaves out, and the variant's ID", async () => {
    const { create, change } = await makeSeller();
    const before = await (await create({ ...ZINE, description: "Risograph" })).json();
    const after = await (await change(before.id, { variants: [{ price: 1200 }] })).json();

    expect(after).toEqual({ ...before, price: 1200, variants: [{ ...before.variants[0], price: 1200 }] });
  });

  test("unpublishing takes a product off sale, and leaves an archived one archived", async () => {
    const { shop, change } = await makeSeller();
    const [live, archived] = [await makeProduct(shop), await makeProduct(shop, { status: "archived" })];
    await change(live.id, { published: false });
    await change(archived.id, { published: false });

    expect((await callApi(`/api/v1/products/${live.id}`)).status).toBe(404);
    expect((await requireEditableProduct(db(), shop.id, live.id)).status).toBe("draft");
    expect((await requireEditableProduct(db(), shop.id, archived.id)).status).toBe("archived");
  });

  test.each([
    [{ variants: [{ price: 9.5 }] }, "whole number"],
    [{ variants: [] }, "needs a price"],
    [{ variants: Array(251).fill({ price: 1 }) }, "at most 250 variants"],
    [{ description: "é".repeat(52_000) }, "at most 100 KB"],
    [{ name: " " }, "Give the product a name"],
  ])("bad input %# is refused with its cause", async (change, cause) => {
    const response = await (await makeSeller()).create({ ...ZINE, ...change });

    expect(response.status).toBe(422);
    expect((await response.json()).detail).toContain(cause);
  });
});

describe("API keys", () => {
  test("only a key's hash is stored", async () => {
    const { key } = await makeSeller();
    expect(JSON.stringify(await db().select().from(apiKeys))).not.toContain(key.slice(8, -4));
  });

  test("a key is noted as used, and stops working once revoked", async () => {
    const { shop, create } = await makeSeller();
    await create(ZINE);
    const [key] = await listApiKeys(shop.id);
    expect(key!.lastUsedAt).toBeInstanceOf(Date);

    await revokeApiKey(shop.id, key!.id);
    expect((await create(ZINE)).status).toBe(401);
  });

  test("a key stops working when the shop's owner is gone", async () => {
    const { shop, create } = await makeSeller();
    await updateTenant(shop.id, { ownerId: null });
    expect((await create(ZINE)).status).toBe(401);
  });

  test("a missing key is reported before a bad body", async () => {
    const response = await callApi(PRODUCTS, { json: {} });
    expect([response.status, (await response.json()).code]).toEqual([401, "unauthorized"]);
  });
});
