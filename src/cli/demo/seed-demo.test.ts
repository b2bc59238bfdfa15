import { beforeAll, describe, expect, test } from "bun:test";
import { join } from "node:path";
import { eq } from "drizzle-orm";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { holdsDemoData } from "@/lib/demo/holds-demo-data";
import { readEarnings } from "@/modules/admin/server/earnings";
import { findAccount } from "@/modules/auth/server/accounts";
import { orders } from "@/modules/orders/schema";
import { audit } from "@/modules/orders/server/audit/audit";
import { listOrdersOf } from "@/modules/orders/server/find-order";
import type { Product } from "@/modules/products/product";
import { productFiles, productImages, products } from "@/modules/products/schema";
import { tenants } from "@/modules/tenants/schema";
import { newBrowser } from "@/testing/accounts";
import { makeUser } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { buy } from "@/testing/orders";
import { sandbox } from "@/testing/payments";
import { runFunroad } from "@/testing/server";
import { until } from "@/testing/until";
import { PROJECT_ROOT } from "../paths";
import { DEMO_EMAILS, DEMO_PASSWORD } from "./accounts";
import { DEMO_SHOPS } from "./catalogue";
import { seedGenerated } from "./generated/seed-generated";
import { seedDemoOnce } from "./seed-demo";

const paidOrders = () => db().$count(orders, eq(orders.status, "paid"));
const sameData = () => ({ DATABASE_URL: getConfig().databaseUrl, FUNROAD_DATA: getConfig().dataDir });

async function listed(query: string): Promise<Product[]> {
  return (await (await callApi(`/api/v1/products?${query}`)).json()).items;
}

describe("a demo in yen whose first seeding was killed, and which two instances then finished", () => {
  const settings = { FUNROAD_CURRENCY: "JPY", FUNROAD_FEE_PERCENT: "30" };
  const reports: string[] = [];
  setUpMarketplace(settings);

  beforeAll(async () => {
    // A server that is still starting takes no webhooks either.
    await sandbox().holdEvents();
    const command = [
      process.execPath,
      "--no-env-file",
      join(PROJECT_ROOT, "src/cli/main.ts"),
      "key",
      "--shop",
      "pixel-press",
    ];
    const first = Bun.spawn(command, {
      cwd: getConfig().dataDir,
      env: { ...settings, ...sameData() },
      stderr: "ignore",
    });
    await until(async () => (await paidOrders()) >= 5).finally(() => first.kill("SIGKILL"));
    await first.exited;
    await Promise.all([1, 2].map(() => seedDemoOnce((report) => reports.push(report))));
  });

  test("has everything once", async () => {
    const wanted = DEMO_SHOPS.flatMap((shop) => shop.products);
    expect(reports).toHaveLength(1);
    expect(await holdsDemoData()).toBe(true);
    expect(await db().$count(tenants, eq(tenants.payoutsReady, true))).toBe(7);
    expect(await db().$count(products)).toBe(62);
    expect(await db().$count(productImages)).toBe(wanted.flatMap((product) => product.pictures()).length);
    expect(await db().$count(productFiles)).toBe(wanted.filter((product) => product.file).length);
    expect(await paidOrders()).toBe(39);
  });

  test("has clean books", async () => {
    expect(await audit()).toMatchObject({ differences: [], waiting: [] });
    for (const { taken, fees, paidOut } of (await readEarnings()).months) expect(paidOut).toBe(taken - fees);
  });

  test.each(["pixel-press", "night-owl-audio"])("has reviewed, paid downloads at %s", async (shop) => {
    const items = await listed(`shop=${shop}`);
    expect(
      items.filter(
        ({ kind, price, variants }) => kind === "digital" && price >= 500 && variants.length === 1,
      ),
    ).toHaveLength(12);
    expect(items.filter(({ rating }) => rating.count > 0).length).toBeGreaterThan(4);
  });

  test("lets its accounts sign in, and leaves the first three shops for the buyer to try", async () => {
    for (const email of Object.values(DEMO_EMAILS)) {
      expect((await newBrowser().post("sign-in", { email, password: DEMO_PASSWORD })).status).toBe(200);
    }
    const bought = await listOrdersOf((await findAccount(DEMO_EMAILS.buyer))!);
    expect(bought.flatMap(({ sales }) => sales.map(({ shop }) => shop.slug)).sort()).toEqual([
      "golden-hour",
      "paper-lantern",
      "tiny-forge",
    ]);
  });

  test("grows by generated products, which can be found and bought", async () => {
    await seedGenerated(150, 2);
    await seedGenerated(50, 1);

    expect(await db().$count(products)).toBe(262);
    expect(await db().$count(tenants, eq(tenants.payoutsReady, true))).toBe(10);
    const [product] = await listed("q=generated&category=design&sort=best-selling");
    expect(await buy([product!])).toMatchObject({ status: "paid", total: product!.price });
  });
});

describe("a database with an account of its own", () => {
  setUpMarketplace();

  test("gets neither the demo nor generated products", async () => {
    await makeUser();

    const { code, stderr } = await runFunroad(["seed", "--products", "5"], sameData());

    expect([code, stderr]).toEqual([1, expect.stringContaining("holds real data")]);
    expect(await holdsDemoData()).toBe(false);
    expect(await db().$count(tenants)).toBe(0);
  });
});
