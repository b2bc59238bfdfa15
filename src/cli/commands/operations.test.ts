import { afterAll, expect, test } from "bun:test";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { getConfig } from "@/lib/config";
import { startDeadEnd } from "@/testing/dead-end";
import { scratchFolder } from "@/testing/folders";
import { setUpMarketplace } from "@/testing/marketplace";
import { runFunroad } from "@/testing/server";
import { smtpUrl, startSmtpServer } from "@/testing/smtp";
import { until } from "@/testing/until";
import { freePort } from "../free-port";

const FUNROAD_DATA = scratchFolder();
const down = await startDeadEnd();
const DATABASE_URL = `postgres://funroad:a-password@${down.address}/funroad`;

setUpMarketplace();
afterAll(() => {
  down[Symbol.dispose]();
  rmSync(FUNROAD_DATA, { recursive: true });
});

test.each([
  ["a port in use", { PORT: `${down.port}` }, /is in use\. Stop what is using it, or set PORT/],
  ["a bad setting", { FUNROAD_SHOP_URLS: "domain" }, /Set FUNROAD_SHOP_URLS to path or subdomain/],
  [
    "a database that is down",
    { PORT: `${freePort()}`, DATABASE_URL },
    /Cannot use the database at .* Check DATABASE_URL/,
  ],
])("%s stops the start with one line", async (_name, environment, advice) => {
  const { code, stdout, stderr } = await runFunroad(["start"], { FUNROAD_DATA, ...environment });
  expect([code, stdout, stderr.trim().split("\n")]).toEqual([1, "", [expect.stringMatching(advice)]]);
  expect(stderr).not.toContain("a-password");
});

test("a backup in the wrong folder saves no empty marketplace", async () => {
  const { code, stderr } = await runFunroad(["backup", "backup.tar.gz"], { FUNROAD_DATA });
  expect([code, stderr]).toEqual([1, expect.stringContaining("There is no marketplace in")]);
  expect(readdirSync(FUNROAD_DATA)).toEqual([]);
});

test("Ctrl-C while the database is starting stops that too", async () => {
  const child = Bun.spawn(
    [process.execPath, "--no-env-file", join(import.meta.dirname, "../main.ts"), "start"],
    {
      cwd: FUNROAD_DATA,
      env: { PATH: process.env.PATH, FUNROAD_DATA, PORT: `${freePort()}` },
    },
  );
  const pidFile = join(FUNROAD_DATA, "postgres/cluster/postmaster.pid");
  await until(() => existsSync(pidFile));
  child.kill("SIGINT");
  expect([await child.exited, existsSync(pidFile)]).toEqual([0, false]);
});

test("doctor passes what works", async () => {
  const port = freePort();
  await using _smtp = await startSmtpServer(port);
  const { databaseUrl, sandboxUrl, stripeSecretKey } = getConfig();
  const { code, stdout } = await runFunroad(["doctor"], {
    FUNROAD_DATA,
    DATABASE_URL: databaseUrl,
    SMTP_URL: smtpUrl(port),
    FUNROAD_SANDBOX_URL: sandboxUrl!,
    STRIPE_SECRET_KEY: stripeSecretKey!,
  });
  expect([code, stdout.match(/^\w+ +\w+/gm)]).toEqual([
    0,
    ["ok    Database", "ok    Storage", "ok    Mail", "ok    Stripe"],
  ]);
});

test("doctor names each setting to mend, and no password", async () => {
  const port = freePort();
  await using _smtp = await startSmtpServer(port);
  const { code, stdout } = await runFunroad(["doctor"], {
    FUNROAD_DATA,
    DATABASE_URL,
    SMTP_URL: smtpUrl(port, "a-password"),
    FUNROAD_SANDBOX_URL: getConfig().sandboxUrl!,
    STRIPE_SECRET_KEY: "sk_test_wrong",
    S3_ENDPOINT: `http://${down.address}`,
    S3_BUCKET: "funroad",
    S3_ACCESS_KEY_ID: "id",
    S3_SECRET_ACCESS_KEY: "a-password",
  });
  expect(code).toBe(1);
  expect(stdout).toMatch(/MEND.*DATABASE_URL.*\nMEND.*S3_.*\nMEND.*SMTP_URL.*\nMEND.*STRIPE_SECRET_KEY/);
  expect(stdout).not.toContain("a-password");
});
