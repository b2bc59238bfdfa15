import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import * as fc from "fast-check";
import { Client } from "pg";
import { openEmbeddedDatabase } from "@/cli/database/embedded";
import { forEachLimited } from "@/lib/for-each-limited";
import { SANDBOX_KEY } from "@/sandbox/cards";
import { payAt } from "@/sandbox/client";
import { scratchFolder } from "@/testing/folders";
import { runFunroad, startFunroad } from "@/testing/server";
import { until } from "@/testing/until";
import { test } from "./support/test";

const PURCHASES = 200;
const STOCK = 500;
const KILL_MOMENT = fc.noBias(fc.record({ after: fc.integer({ min: 20, max: 60 }), ms: fc.nat(50) }));

/** Repeats a request that a dying or starting server did not answer, as a client would. */
function persist(send: () => Promise<Response>) {
  return until(async () => {
    try {
      const response = await send();
      return response.status < 500 ? { status: response.status, text: await response.text() } : undefined;
    } catch {
      return undefined;
    }
  }, 180);
}

async function json(url: string, key?: string, body?: object, headers = {}) {
  const init = {
    headers: {
      "content-type": "application/json",
      ...(key && { authorization: `Bearer ${key}` }),
      ...headers,
    },
    ...(body && { method: "POST", body: JSON.stringify(body) }),
  };
  const { status, text } = await persist(() => fetch(url, init));
  expect(status, text).toBeLessThan(300);
  return JSON.parse(text);
}

async function query(dataFolder: string, text: string) {
  const { url, release } = await openEmbeddedDatabase(dataFolder);
  const client = new Client({ connectionString: url });
  await client.connect();
  const { rows } = await client.query(text);
  await client.end();
  await release();
  return rows;
}

test("delivers and pays out each of 200 purchases exactly once across kill -9", async () => {
  test.setTimeout(600_000);
  const folder = scratchFolder();
  let server = await startFunroad({ FUNROAD_DATA: folder });
  const { url, environment } = server;

  try {
    const key = (await runFunroad(["key", "--shop", "gear-garage"], environment)).stdout.trim();
    const draft = {
      name: "Tent peg",
      kind: "physical",
      published: true,
      variants: [{ price: 645, stock: STOCK }],
    };
    const peg = await json(`${url}/api/v1/seller/products`, key, draft);
    const [file] = (await json(`${url}/api/v1/products?shop=pixel-press&minPrice=100`)).items;
    const lines = [peg, file].map(({ id, variants }) => ({
      productId: id,
      variantId: variants[0].id,
      quantity: 1,
    }));

    const orders: { orderId: string; token: string; url: string }[] = [];
    const buyers = Array.from({ length: PURCHASES }, (_, n) => `crash-${n}@example.com`);
    const buying = forEachLimited(buyers, 8, async (email) => {
      const order = await json(
        `${url}/api/v1/checkouts`,
        undefined,
        { email, lines },
        { "idempotency-key": email },
      );
      expect((await persist(() => payAt(order.url))).status).toBe(303);
      orders.push(order);
    });
    const killing = async () => {
      for (const { after, ms } of await fc.sample(KILL_MOMENT, { seed: 9, numRuns: 3 })) {
        const target = Math.min(PURCHASES, orders.length + after);
        await until(() => orders.length >= target, 180);
        await sleep(ms);
        await server.kill("SIGKILL");
        server = await startFunroad(environment);
      }
    };
    await Promise.all([buying, killing()]);

    const transfersOf = async ({
      orderId,
      url: page,
    }: (typeof orders)[number]): Promise<{ amount: number }[]> =>
      (await json(`${new URL(page).origin}/v1/transfers?transfer_group=${orderId}`, SANDBOX_KEY)).data;
    for (const order of orders) await until(async () => (await transfersOf(order)).length >= 2, 180);
    const report = await until(async () => {
      const result = JSON.parse((await runFunroad(["audit", "--json"], environment)).stdout);
      return result.waiting.length === 0 ? result : undefined;
    }, 180);
    expect(report.differences).toEqual([]);

    const { shops } = await json(`${url}/api/v1/quotes`, undefined, { lines });
    const payouts = shops.map(
      (shop: { total: number; subtotal: number }) => shop.total - Math.round(shop.subtotal / 10),
    );
    for (const order of orders) {
      expect((await json(`${url}/api/v1/orders/${order.orderId}?token=${order.token}`)).status).toBe("paid");
      expect((await transfersOf(order)).map(({ amount }) => amount).sort()).toEqual(payouts.toSorted());
    }
    const receipts = await query(folder, "select recipient from outbox where recipient like 'crash-%'");
    expect(receipts.map(({ recipient }) => recipient).sort()).toEqual(buyers.toSorted());
    expect((await json(`${url}/api/v1/products/${peg.id}`)).variants[0].stock).toBe(STOCK - PURCHASES);
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
});
