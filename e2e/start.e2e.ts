import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { expect, test } from "@playwright/test";
import { isRunning } from "@/cli/is-running";
import { startDeadEnd } from "@/testing/dead-end";
import { scratchFolder } from "@/testing/folders";
import { rawRequest } from "@/testing/http";
import { runFunroad, startFunroad } from "@/testing/server";
import { buyAt, statusOf } from "@/testing/shoppers";
import { makeTwoShopsIn, type TwoShops } from "@/testing/two-shops";

const TOKEN = "a-token-for-the-metrics";
let FUNROAD_DATA: string;
let shops: TwoShops;
let server: Awaited<ReturnType<typeof startFunroad>>;

const pidFile = () => join(FUNROAD_DATA, "postgres/cluster/postmaster.pid");
const postgresPid = () => Number.parseInt(readFileSync(pidFile(), "utf8"), 10);
const health = () =>
  rawRequest(server.environment.PORT, "/api/health").then(
    ({ status }) => status,
    () => "refused",
  );

test.describe.configure({ mode: "serial" });

test.beforeAll(async () => {
  FUNROAD_DATA = scratchFolder();
  shops = await makeTwoShopsIn({ FUNROAD_DATA });
  server = await startFunroad({ FUNROAD_DATA, FUNROAD_LOG_LEVEL: "info", FUNROAD_METRICS_TOKEN: TOKEN });
});

test.afterAll(async () => {
  await server.stop();
  rmSync(FUNROAD_DATA, { recursive: true });
});

test("the start speaks of Funroad alone", () => {
  expect(server.output()).not.toMatch(/next\.config|Next\.js/);
});

test("a request is logged under its ID, without its token, and is counted", async () => {
  const { orderId, token } = await buyAt(server.url, [shops.alpha.productId]);
  const requestId = (await fetch(`${server.url}/orders/${orderId}?token=${token}`)).headers.get(
    "x-request-id",
  )!;

  await expect.poll(server.output).toContain(`"${requestId}"`);
  const line = server
    .output()
    .split("\n")
    .find((line) => line.includes(`"${requestId}"`));
  expect(JSON.parse(line!)).toMatchObject({ level: "info", path: `/orders/${orderId}`, status: 200 });
  expect(server.output()).not.toContain(token);

  const metrics = await fetch(`${server.url}/api/metrics`, { headers: { authorization: `Bearer ${TOKEN}` } });
  expect(await metrics.text()).toContain('duration_seconds_count{kind="page",status="200"} 1\n');
});

test("no proxy is told to keep a page, since it would miss a change of price", async () => {
  for (const _round of ["rendered", "cached"]) {
    const { headers } = await fetch(`${server.url}/tenants/beta`);
    expect(headers.get("cache-control")).toBe("public, max-age=0, must-revalidate");
  }
});

test("a restore wants the server stopped", async () => {
  expect(await runFunroad(["backup", "backup.tar.gz"], { FUNROAD_DATA })).toMatchObject({ code: 0 });
  expect(await runFunroad(["restore", "backup.tar.gz", "--force"], { FUNROAD_DATA })).toMatchObject({
    code: 1,
    stderr: "funroad: Funroad is serving this data. Stop it, then restore.\n",
  });
  expect(await health()).toBe(200);
});

test("an embedded database that crashes is started again", async () => {
  const crashed = postgresPid();
  process.kill(crashed, "SIGQUIT");
  await expect.poll(() => existsSync(pidFile()) && postgresPid() !== crashed).toBe(true);
  await expect.poll(health).toBe(200);
});

test("after kill -9 of the server and its database, the next start has every order", async () => {
  const purchase = await buyAt(server.url, [shops.beta.productId]);
  await expect.poll(() => statusOf(server.url, purchase)).toBe("paid");
  await server.kill("SIGKILL");
  process.kill(postgresPid(), "SIGKILL");

  server = await startFunroad(server.environment);
  expect(await statusOf(server.url, purchase)).toBe("paid");
});

test("Ctrl-C finishes the request in flight, and then stops the database", async () => {
  const body = JSON.stringify({ lines: [{ productId: shops.alpha.productId, quantity: 1 }] });
  const headers = {
    "content-type": "application/json",
    "content-length": body.length,
    expect: "100-continue",
  };
  const inFlight = request(`${server.url}/api/v1/quotes`, { method: "POST", headers });
  await once(inFlight, "continue");

  const database = postgresPid();
  const exited = server.kill("SIGINT");
  await expect.poll(health).toBe("refused");
  inFlight.end(body);
  const [response] = await once(inFlight, "response");
  expect(await json(response)).toMatchObject({ total: 1200 });

  expect(await exited).toBe(0);
  await expect.poll(() => isRunning(database)).toBe(false);
});

test("live mode has no demo account, outbox or sandbox", async ({ request }) => {
  const outside = await startDeadEnd();
  const live = await startFunroad({
    // Nothing of this test reaches Stripe.
    HTTPS_PROXY: `http://${outside.address}`,
    FUNROAD_MODE: "live",
    PUBLIC_URL: "https://localhost",
    STRIPE_SECRET_KEY: "sk_test_never_used",
    STRIPE_WEBHOOK_SECRET: "whsec_never_used",
    SMTP_URL: `smtp://${outside.address}`,
  });
  try {
    const data = { email: "admin@example.com", password: "funroad-demo" };
    const signIn = await request.post(`${live.url}/api/account/sign-in`, { data });
    expect(await signIn.json()).toMatchObject({ code: "wrong_credentials" });
    expect((await request.get(`${live.url}/outbox`)).status()).toBe(404);
    expect(await (await request.get(`${live.url}/api/v1/products`)).json()).toMatchObject({ items: [] });

    const home = await request.get(live.url);
    expect(home.headers()["content-security-policy"]).toContain("https://localhost https://*.stripe.com;");
    expect(await home.text()).not.toMatch(/outbox|funroad-demo/);
    expect(live.output()).not.toContain("funroad-demo");

    const signUp = await request.post(`${live.url}/api/account/sign-up`, {
      data: { ...data, name: "Operator" },
    });
    expect(signUp.headers()["set-cookie"]).toMatch(/HttpOnly; Secure/);
  } finally {
    await live.stop();
    outside[Symbol.dispose]();
  }
});
