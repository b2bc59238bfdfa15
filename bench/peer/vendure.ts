import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import { Client } from "pg";
import { freePort } from "@/cli/free-port";
import { createTestDatabase } from "@/testing/database";
import { nodeEnvironment } from "@/testing/node";
import { catalogue, searchWord } from "../support/catalogue";
import { check, measureWarm } from "../support/load";
import { residentMegabytes } from "../support/memory";
import { installInScratch } from "../support/scratch";
import { CATALOGUE_SIZE, LOAD, type Result } from "./result";

export const VENDURE_VERSION: string = "3.7.3";

type Session = { token?: string };
type Found = { totalItems: number; items: { productName: string }[] };

const CARD: string =
  "totalItems items { productName slug productAsset { preview } price { ... on PriceRange { min } } }";

function writeCatalogue(folder: string): void {
  const rows = catalogue(CATALOGUE_SIZE).map(({ name, handle, description, price, stock }) => ({
    ...{ name, slug: handle, description, assets: "", facets: "", optionGroups: "", optionValues: "" },
    ...{ sku: handle, price, taxCategory: "standard", stockOnHand: stock, trackInventory: "true" },
    ...{ variantAssets: "", variantFacets: "" },
  }));
  writeFileSync(join(folder, "catalogue.csv"), stringify(rows, { header: true }));
}

async function ask<Answer>(url: string, query: string, session: Session = {}): Promise<Answer> {
  const headers = new Headers({ "content-type": "application/json" });
  if (session.token) headers.set("authorization", `Bearer ${session.token}`);
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify({ query }) });
  session.token ??= response.headers.get("vendure-auth-token") ?? undefined;
  const { data, errors } = await response.json();
  check(!errors, errors?.[0].message);
  return data.answer;
}

async function find(url: string, term: string): Promise<void> {
  const input = `{ ${term && `term: "${term}",`} groupByProduct: true, take: 24 }`;
  const { items } = await ask<Found>(url, `{ answer: search(input: ${input}) { ${CARD} } }`);
  check(items.length === 24 && items.every((item) => item.productName.includes(term)), "The page is wrong");
}

async function order(url: string, sequence: number): Promise<void> {
  const session: Session = {};
  const mutations = [
    ...[0, 1].map(
      (line) =>
        `addItemToOrder(productVariantId: ${1 + ((2 * sequence + line) % CATALOGUE_SIZE)}, quantity: 1)`,
    ),
    `setCustomerForOrder(input: { firstName: "Test", lastName: "Buyer", emailAddress: "buyer${sequence}@example.com" })`,
    "setOrderShippingMethod(shippingMethodId: [1])",
    'transitionOrderToState(state: "ArrangingPayment")',
    'addPaymentToOrder(input: { method: "instant", metadata: {} })',
  ];
  let state: string | undefined;
  for (const mutation of mutations) {
    ({ state } = await ask<{ state?: string }>(
      url,
      `mutation { answer: ${mutation} { ... on Order { state } } }`,
      session,
    ));
    check(state, `${mutation} was refused`);
  }
  check(state === "PaymentSettled", `The order ended as ${state}`);
}

async function prepareIndex(url: string, databaseUrl: string): Promise<void> {
  const count = "{ answer: search(input: { groupByProduct: true }) { totalItems } }";
  check((await ask<Found>(url, count)).totalItems === CATALOGUE_SIZE, "Vendure's search index is not full");
  const database = new Client({ connectionString: databaseUrl });
  await database.connect();
  await database.query("analyze");
  await database.end();
}

export async function measureVendure(): Promise<Result> {
  const folder = installInScratch("vendure", [
    `@vendure/core@${VENDURE_VERSION}`,
    `@vendure/create@${VENDURE_VERSION}`,
    "pg@8",
  ]);
  writeCatalogue(folder);
  copyFileSync(join(import.meta.dirname, "vendure-server.cjs"), join(folder, "server.cjs"));

  const [port, databaseUrl] = [freePort(), await createTestDatabase()];
  const env = {
    ...nodeEnvironment(),
    PORT: String(port),
    DATABASE_URL: databaseUrl,
    VENDURE_DISABLE_TELEMETRY: "true",
  };
  await using server = Bun.spawn(["node", "server.cjs"], { cwd: folder, env, stderr: "inherit" });
  const reader = server.stdout.getReader();
  for (let output = ""; !output.includes("populated"); ) {
    const { value } = await reader.read();
    check(value, `Vendure did not start: ${output}`);
    output += Buffer.from(value);
  }
  const url = `http://127.0.0.1:${port}/shop-api`;
  await prepareIndex(url, databaseUrl);

  return {
    list: await measureWarm(() => find(url, ""), LOAD),
    search: await measureWarm((sequence) => find(url, searchWord(sequence)), LOAD),
    order: await measureWarm((sequence) => order(url, sequence), LOAD),
    megabytes: residentMegabytes(server.pid),
  };
}
