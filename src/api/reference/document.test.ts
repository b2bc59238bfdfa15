import { expect, test } from "bun:test";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020";
import sharp from "sharp";
import { newToken } from "@/lib/ids";
import { addProductImage } from "@/modules/products/server/attachments";
import { createApiKey } from "@/modules/tenants/server/api-keys";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { makePayableShop, payAt, sandbox } from "@/testing/payments";
import { createApi } from "../app";

setUpMarketplace();

const readDocument = async () => (await callApi("/api/v1/openapi.json")).json();

function operationsOf(document) {
  return Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
}

test("is valid OpenAPI 3.1, and describes every route of the API", async () => {
  const document = await readDocument();
  const validator = new Validator();
  expect([await validator.validate(document), validator.version]).toEqual([{ valid: true }, "3.1"]);

  const served = createApi()
    .routes.filter(({ method, path }) => method !== "ALL" && /^\/api\/v1\/(?!openapi|docs)/.test(path))
    .map(({ method, path }) => `${method} ${path.replace(/:(\w+)/g, "{$1}")}`);
  expect(new Set(operationsOf(document))).toEqual(new Set(served));
});

test("matches real answers, good and bad, from every route", async () => {
  const document = await readDocument();
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const succeeded = new Set<string>();
  const shop = await makePayableShop({ shippingRate: 300 });
  const headers = { authorization: `Bearer ${await createApiKey(shop.id, "Test")}` };

  async function call(
    operation: string,
    status: number,
    { id = "", query = "", ...init }: Record<string, unknown> = {},
  ) {
    const [method, path] = operation.split(" ") as [string, string];
    const response = await callApi(path.replace("{id}", String(id)) + query, { method, headers, ...init });
    const body = await response.json();
    expect([operation, response.status, body]).toEqual([operation, status, body]);

    const type = response.headers.get("content-type")!.split(";")[0]!;
    const { schema } = document.paths[path][method.toLowerCase()].responses[status].content[type];
    // No member may be missing from the document either.
    const validate = ajv.compile({
      ...schema,
      unevaluatedProperties: false,
      components: document.components,
    });
    expect([operation, validate(body) ? [] : validate.errors]).toEqual([operation, []]);
    if (response.ok) succeeded.add(operation);
    return body;
  }

  const draft = { name: "Mug", kind: "physical", published: true, variants: [{ price: 900, stock: 3 }] };
  const { id } = await call("POST /api/v1/seller/products", 201, { json: draft });
  await call("POST /api/v1/seller/products", 401, { json: draft, headers: {} });
  await call("POST /api/v1/seller/products", 422, { json: {} });
  const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: "pink" } })
    .png()
    .toBuffer();
  await addProductImage(shop, id, { bytes });
  await call("PATCH /api/v1/seller/products/{id}", 200, { id, json: { description: "Holds tea" } });
  await call("PATCH /api/v1/seller/products/{id}", 404, { id: "none", json: {} });
  await call("GET /api/v1/seller/products/{id}", 200, { id });

  await call("GET /api/v1/products", 200);
  await call("GET /api/v1/products", 422, { query: "?limit=101" });
  await call("GET /api/v1/products/{id}", 200, { id });
  await call("GET /api/v1/products/{id}", 404, { id: "none" });

  const lines = [{ productId: id, quantity: 2 }];
  const order = { email: "buyer@example.com", lines, cartId: newToken() };
  await call("POST /api/v1/quotes", 200, {
    json: { lines: [...lines, { productId: "none", quantity: 1 }], discountCodes: ["none"] },
  });
  await call("POST /api/v1/checkouts", 409, { json: { ...order, expectedTotal: 1 } });
  await call("POST /api/v1/checkouts", 422, { json: { lines } });
  const { orderId, token, url } = await call("POST /api/v1/checkouts", 201, { json: order });
  await payAt(url);
  await sandbox().deliverEvents();
  await call("GET /api/v1/orders/{id}", 200, { id: orderId, query: `?token=${token}` });
  await call("GET /api/v1/orders/{id}", 404, { id: orderId });
  await call("POST /api/v1/orders/lookup", 200, { json: { cartId: order.cartId } });
  await call("POST /api/v1/licenses/verify", 200, { json: { productId: id, key: "none" } });

  const [sale] = (await call("GET /api/v1/seller/sales", 200)).items;
  await call("POST /api/v1/seller/sales/{id}/shipment", 200, { id: sale.id, json: { trackingNumber: "1Z" } });
  await call("POST /api/v1/seller/sales/{id}/refunds", 201, { id: sale.id, json: { amount: 100 } });
  await call("POST /api/v1/seller/sales/{id}/refunds", 409, { id: sale.id, json: { amount: 2100 } });

  expect(succeeded).toEqual(new Set(operationsOf(document)));
});

test("lets any site call the public routes without credentials, and none the seller's", async () => {
  async function corsOf(path: string, method: string) {
    const { headers } = await callApi(path, { method, headers: { origin: "https://site.example" } });
    return [headers.get("access-control-allow-origin"), headers.get("access-control-allow-credentials")];
  }
  expect(await corsOf("/api/v1/checkouts", "OPTIONS")).toEqual(["*", null]);
  expect(await corsOf("/api/v1/products", "GET")).toEqual(["*", null]);
  expect(await corsOf("/api/v1/products/none", "GET")).toEqual(["*", null]);
  expect(await corsOf("/api/v1/seller/sales", "OPTIONS")).toEqual([null, null]);
  expect(await corsOf("/api/session", "GET")).toEqual([null, null]);
});

test("the reference page says what the document says about a route", async () => {
  const page = await (await callApi("/api/v1/docs")).text();
  expect(page).toContain("Change a product");
  expect(page).toContain("What is left out stays as it is.");
});
