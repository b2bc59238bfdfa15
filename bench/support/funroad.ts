import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import { Client } from "pg";
import type { ProductPage } from "@/modules/products/server/list-query";
import { createTestDatabase } from "@/testing/database";
import { runFunroad, startFunroad } from "@/testing/server";
import { catalogue } from "./catalogue";
import { check, readJson } from "./load";

export type Funroad = AsyncDisposable & {
  url: string;
  pid: number;
  environment: Record<string, string>;
  database: Client;
  command: (...args: string[]) => Promise<string>;
};

/** The demo's shop for physical goods, which ships everywhere. */
export const SHOP: string = "gear-garage";

/** The real `funroad start`, in demo mode with rate limits off, on a new database. */
export async function launchFunroad(): Promise<Funroad> {
  const databaseUrl = await createTestDatabase();
  const server = await startFunroad({ DATABASE_URL: databaseUrl });
  const database = new Client({ connectionString: databaseUrl });
  await database.connect();
  return {
    ...server,
    url: server.url.replace("localhost", "127.0.0.1"),
    database,
    async command(...args): Promise<string> {
      const { code, stdout, stderr } = await runFunroad(args, server.environment);
      check(code === 0, `funroad ${args[0]} failed: ${stdout}${stderr}`);
      return stdout.trim();
    },
    async [Symbol.asyncDispose](): Promise<void> {
      await database.end();
      await server.stop();
    },
  };
}

export function writeCatalogue(funroad: Funroad, size: number): string {
  const file = join(funroad.environment.FUNROAD_DATA ?? "", "catalogue.csv");
  const rows = catalogue(size).map((item) => ({
    Handle: item.handle,
    Title: item.name,
    "Body (HTML)": item.description,
    Published: "true",
    "Variant Inventory Tracker": "shopify",
    "Variant Inventory Qty": item.stock,
    "Variant Price": item.price,
    "Variant Requires Shipping": "true",
  }));
  writeFileSync(file, stringify(rows, { header: true }));
  return file;
}

/** Imports physical products with counted stock, and returns their IDs. */
export async function stockShop(funroad: Funroad, size: number): Promise<string[]> {
  await funroad.command("import", writeCatalogue(funroad, size), "--shop", SHOP);
  await funroad.database.query("analyze");
  const { rows } = await funroad.database.query(
    "select id from products where handle like 'item-%' order by id",
  );
  check(rows.length === size, "The import is incomplete");
  return rows.map((row) => row.id);
}

export async function fetchProducts(funroad: Funroad, query: string): Promise<ProductPage> {
  return readJson(fetch(`${funroad.url}/api/v1/products?${query}`));
}

export type Checkout = { orderId: string; token: string; url: string };

export function startCheckout(funroad: Funroad, productIds: string[], sequence: number): Promise<Checkout> {
  const lines = [0, 1].map((line) => ({
    productId: productIds[(2 * sequence + line) % productIds.length],
    quantity: 1,
  }));
  const body = JSON.stringify({ email: `buyer${sequence}@example.com`, lines });
  const headers = { "content-type": "application/json" };
  return readJson(fetch(`${funroad.url}/api/v1/checkouts`, { method: "POST", headers, body }), 201);
}

export async function pay(funroad: Funroad, { orderId, token, url }: Checkout): Promise<void> {
  const payment = await fetch(url, {
    method: "POST",
    body: new URLSearchParams({ card: "4242424242424242" }),
    redirect: "manual",
  });
  await payment.bytes();
  check(payment.headers.has("location"), `The payment answered ${payment.status}`);

  for (let attempt = 0; attempt < 1000; attempt++) {
    const { status } = await readJson<{ status: string }>(
      fetch(`${funroad.url}/api/v1/orders/${orderId}?token=${token}`),
    );
    if (status === "paid") return;
    check(status === "pending", `The order ended as ${status}`);
    await sleep(20);
  }
  throw new Error("The order stayed pending");
}

/** Waits until the payouts and mails that orders left behind are done. */
export async function finishJobs(funroad: Funroad): Promise<void> {
  const waiting =
    "select from pgboss.job where state in ('created', 'retry', 'active') and start_after <= now() limit 1";
  while ((await funroad.database.query(waiting)).rowCount) await sleep(100);
}

/** Returns the session's `Cookie` header. */
export async function signIn(funroad: Funroad, email: string, password: string): Promise<string> {
  const headers = { "content-type": "application/json", origin: funroad.url };
  const response = await fetch(`${funroad.url}/api/account/sign-in`, {
    method: "POST",
    headers,
    body: JSON.stringify({ email, password }),
  });
  check(response.ok, `Signing in answered ${response.status}`);
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}
