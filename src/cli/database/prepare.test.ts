import { expect, test } from "bun:test";
import { getConfig, readSettings } from "@/lib/config";
import { db } from "@/lib/db/client";
import { createTestDatabase } from "@/testing/database";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy, makeOffer } from "@/testing/orders";
import { prepareDatabase } from "./prepare";

setUpMarketplace();

const demo = readSettings({});
const live = { ...demo, mode: "live" } as const;
const prepare = (settings: typeof demo) => prepareDatabase(getConfig().databaseUrl, settings);

test("instances that start together on an empty database migrate it once and share a secret", async () => {
  const url = await createTestDatabase();
  const secrets = await Promise.all([1, 2, 3, 4].map(() => prepareDatabase(url, demo)));
  expect(new Set(secrets).size).toBe(1);
  expect(secrets).not.toContain(getConfig().secret);
  expect(await prepareDatabase(url, { ...demo, secret: "the operator's own" })).toBe("the operator's own");
});

test("a database that is not in UTF-8 is refused", async () => {
  const url = await createTestDatabase("template template0 encoding 'SQL_ASCII' builtin_locale 'C'");
  await expect(prepareDatabase(url, demo)).rejects.toThrow("Create it with --encoding=UTF8");
});

test("a role that does not own its database is told to", async () => {
  await db().$client.query("create role visitor login password 'a-password'");
  const url = Object.assign(new URL(await createTestDatabase()), {
    username: "visitor",
    password: "a-password",
  });
  await expect(prepareDatabase(url.href, demo)).rejects.toThrow("the owner of its database");
});

test("mode and currency can change until there is data that depends on them", async () => {
  await prepare(live);
  await prepare({ ...demo, currency: "JPY" });

  await buy([(await makeOffer()).product]);
  await expect(prepare(live)).rejects.toThrow("This database holds demo data");
  await expect(prepare({ ...demo, currency: "JPY" })).rejects.toThrow("Set FUNROAD_CURRENCY to USD.");

  await db().$client.query("update installation set mode = 'live'");
  await expect(prepare(demo)).rejects.toThrow("This database holds a live marketplace");
});

test("a database that a newer release has migrated is refused", async () => {
  await db().$client.query("insert into drizzle.__drizzle_migrations (hash) values ('from a later release')");
  await expect(prepare(live)).rejects.toThrow("The database comes from a newer Funroad");
});
