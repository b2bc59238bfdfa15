import { afterAll, beforeAll, expect, test } from "bun:test";
import { rmSync } from "node:fs";
import { type Config, readSettings } from "@/lib/config";
import { createTestDatabase } from "@/testing/database";
import { scratchFolder } from "@/testing/folders";
import { attachSandbox } from "./sandbox";

const dataDir = scratchFolder();
let base: Config;

beforeAll(async () => {
  base = { ...readSettings({}), dataDir, databaseUrl: await createTestDatabase(), secret: "unused" };
});
afterAll(() => rmSync(dataDir, { recursive: true }));

async function attach(changes: Partial<Config> = {}) {
  await using stack = new AsyncDisposableStack();
  return await attachSandbox({ ...base, ...changes }, "serve", stack);
}

test("keeps its address and its secrets across restarts", async () => {
  const first = await attach();
  expect(first).toMatchObject({
    stripeSecretKey: "sk_test_funroad",
    sandboxUrl: expect.stringContaining("127.0.0.1"),
  });
  expect(first.stripeWebhookSecret).not.toBe(first.stripeConnectWebhookSecret);
  expect(await attach()).toEqual(first);
});

test("starts none when it is given one, a key for Stripe's test mode, or live mode", async () => {
  const sandboxUrl = "http://127.0.0.1:4242";
  expect(await attach({ sandboxUrl })).toMatchObject({ sandboxUrl, stripeSecretKey: "sk_test_funroad" });
  expect(await attach({ stripeSecretKey: "sk_test_123" })).toMatchObject({ sandboxUrl: undefined });
  expect(await attach({ mode: "live", sandboxUrl })).toMatchObject({
    sandboxUrl: undefined,
    stripeSecretKey: undefined,
  });
});
