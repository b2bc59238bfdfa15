import { once } from "node:events";
import { connect } from "node:tls";
import { expect, test } from "@playwright/test";
import { freePort } from "@/cli/free-port";
import { startSandbox } from "@/sandbox/start";
import { rawRequest } from "@/testing/http";
import { startS3 } from "@/testing/s3";
import { runFunroad, startFunroad } from "@/testing/server";
import { buyAt, downloadOf, keepBuying, statusOf } from "@/testing/shoppers";
import { makeTwoShopsIn, type TwoShops } from "@/testing/two-shops";
import { startPostgres } from "./support/postgres";
import { type ReverseProxy, startProxy } from "./support/proxy";

type Instance = Awaited<ReturnType<typeof startFunroad>>;

const stack = new AsyncDisposableStack();
const port = freePort();
const origin = `http://localhost:${port}`;
let postgres: Awaited<ReturnType<typeof startPostgres>>;
let proxy: ReverseProxy;
let shops: TwoShops;
let first: Instance;
let second: Instance;

const textAt = async (instance: Instance, path: string) => (await fetch(instance.url + path)).text();
const productPage = () => `/tenants/alpha/products/${shops.alpha.productId}`;

test.describe.configure({ mode: "serial" });
test.afterAll(() => stack.disposeAsync());

test.beforeAll(async () => {
  postgres = stack.adopt(await startPostgres(), (started) => started.remove());
  const s3 = stack.adopt(await startS3(), (started) => started.stop());
  // Like Stripe, this sandbox outlives any instance and the marketplace's database.
  const { url: databaseUrl } = stack.adopt(await startPostgres(), (started) => started.remove());
  const webhook = {
    url: `http://127.0.0.1:${port}/api/webhooks/stripe`,
    secret: "whsec_a",
    connectSecret: "whsec_b",
  };
  const sandbox = stack.use(await startSandbox({ databaseUrl, currency: "USD", locale: "en-US", webhook }));
  const environment = {
    ...s3.environment,
    PUBLIC_URL: origin,
    DATABASE_URL: postgres.url,
    FUNROAD_SANDBOX_URL: sandbox.url,
    STRIPE_WEBHOOK_SECRET: webhook.secret,
    STRIPE_CONNECT_WEBHOOK_SECRET: webhook.connectSecret,
    FUNROAD_TRUSTED_PROXIES: "127.0.0.1",
  };
  shops = await makeTwoShopsIn(environment);

  const start = async () => stack.adopt(await startFunroad(environment), (started) => started.stop());
  [first, second] = await Promise.all([start(), start()]);
  const upstreams = [first, second].map(({ environment }) => `127.0.0.1:${environment.PORT}`);
  proxy = stack.adopt(await startProxy(port, upstreams), (started) => started.stop());
});

async function setPrice(instance: Instance, price: number) {
  const response = await fetch(`${instance.url}/api/v1/seller/products/${shops.alpha.productId}`, {
    method: "PATCH",
    headers: { authorization: `Bearer ${shops.alpha.key}`, "content-type": "application/json" },
    body: JSON.stringify({ variants: [{ price }] }),
  });
  expect(response.status).toBe(200);
}

async function expectCached(instance: Instance, text: string) {
  await expect(async () => {
    const response = await fetch(instance.url + productPage());
    expect(response.headers.get("x-nextjs-cache")).toBe("HIT");
    expect(await response.text()).toContain(text);
  }).toPass({ timeout: 20_000 });
}

test("a price that is changed on one instance shows on the other's cached page", async () => {
  await expectCached(second, "$12.00");
  await setPrice(first, 1345);
  await expect.poll(() => textAt(second, productPage())).toContain("$13.45");
});

test("so does one that is changed while the other has lost its connection", async () => {
  await expectCached(second, "$13.45");
  await postgres.query(
    "select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = 'funroad-listener'",
  );
  await setPrice(first, 1200);
  await expectCached(second, "$12.00");
});

test("a session and a bought file from one instance work on the other", async ({ request }) => {
  await request.post(`${first.url}/api/account/sign-in`, { data: shops.seller });
  expect(await (await request.get(`${second.url}/api/session`)).text()).toContain(shops.seller.email);

  const download = await downloadOf(second.url, await buyAt(first.url, [shops.alpha.productId]));
  expect(await download.text()).toBe(shops.alpha.file);
});

test("the proxy passes on the host, and gets certificates only for known names", async () => {
  expect((await rawRequest(port, "/", { headers: { host: "other.example" } })).status).toBe(404);
  expect((await rawRequest(port, "/", { headers: { host: "localhost" } })).status).toBe(200);

  const { tlsPort } = proxy;
  if (!tlsPort) return;
  async function certificateFor(servername: string) {
    const socket = connect({ host: "127.0.0.1", port: tlsPort, servername, rejectUnauthorized: false });
    const names = await once(socket, "secureConnect").then(
      () => socket.getPeerCertificate().subjectaltname,
      () => undefined,
    );
    socket.destroy();
    return names;
  }
  expect(await certificateFor("localhost")).toBe("DNS:localhost");
  expect(await certificateFor("other.localhost")).toBeUndefined();
});

test("while PostgreSQL is down the answer is 503, and afterwards all works again by itself", async () => {
  const paths = [productPage(), "/search?q=guide", "/api/v1/products?q=guide", "/api/health"];
  const latest = new Map<string, number>();
  const seen = new Set<number>();
  let stopped = false;
  const load = paths.map(async (path) => {
    while (!stopped) {
      const { status } = await rawRequest(second.environment.PORT, path);
      seen.add(status!);
      latest.set(path, status!);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  });
  const allAnswer = (status: number) =>
    expect.poll(() => [...latest.values()]).toEqual(paths.map(() => status));

  try {
    await allAnswer(200);
    await postgres.stop();
    await allAnswer(503);
    expect(await textAt(second, "/")).toContain("Back in a moment");
    await postgres.start();
    await allAnswer(200);
  } finally {
    stopped = true;
    await Promise.all(load);
  }
  expect([...seen].sort()).toEqual([200, 503]);
  await expectCached(second, "$12.00");
  expect(second.output()).not.toContain("params:");
});

test("when one instance is killed during purchases, no paid order is lost or doubled", async () => {
  const buyers = keepBuying(origin, [shops.alpha.productId, shops.beta.productId]);
  await buyers.buyMore(12);
  await second.kill("SIGKILL");
  await buyers.buyMore(12);
  await buyers.stop();

  const ids = buyers.paid.map(({ orderId }) => orderId);
  const statuses = () => Promise.all(buyers.paid.map((purchase) => statusOf(first.url, purchase)));
  await expect.poll(statuses, { timeout: 60_000 }).toEqual(ids.map(() => "paid"));

  async function transfersOf(orderId: string) {
    const url = `${first.environment.FUNROAD_SANDBOX_URL}/v1/transfers?transfer_group=${orderId}`;
    const { data } = await (
      await fetch(url, { headers: { authorization: "Bearer sk_test_funroad" } })
    ).json();
    return data.map(({ amount }: { amount: number }) => amount).sort();
  }
  await expect
    .poll(() => Promise.all(ids.map(transfersOf)), { timeout: 60_000 })
    .toEqual(ids.map(() => [1080, 720]));
  // One more was bought by an earlier test.
  expect(await postgres.query("select count(*)::int from orders where status = 'paid'")).toEqual([
    { count: ids.length + 1 },
  ]);
  await expect
    .poll(() => runFunroad(["audit"], first.environment), { timeout: 60_000 })
    .toMatchObject({ code: 0 });
});
