import { afterAll, beforeAll, expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { getConfig, readSettings } from "@/lib/config";
import { db } from "@/lib/db/client";
import { connectTo } from "@/lib/db/connect";
import { newId } from "@/lib/ids";
import { MB } from "@/lib/limits";
import { storage, storageFor } from "@/lib/storage/storage";
import { createTestDatabase } from "@/testing/database";
import { scratchFolder } from "@/testing/folders";
import { setUpMarketplace } from "@/testing/marketplace";
import { catchUp } from "@/testing/orders";
import { sandbox } from "@/testing/payments";
import { startS3 } from "@/testing/s3";
import { runFunroad } from "@/testing/server";
import { buyAt } from "@/testing/shoppers";
import { makeTwoShops } from "@/testing/two-shops";
import { entryOf, readArchive, writeArchive } from "./archive";
import { listTables, quotedName } from "./dump-database";
import { MANIFEST } from "./manifest";
import { verifyArchive } from "./verify";

const folder = scratchFolder();
const archive = join(folder, "backup.tar.gz");
const bigFile = randomBytes(9 * MB);

setUpMarketplace();
afterAll(() => rmSync(folder, { recursive: true }));

const source = () => ({ FUNROAD_DATA: getConfig().dataDir, DATABASE_URL: getConfig().databaseUrl });

async function query(url: string, text: string) {
  await using client = await connectTo(url);
  return (await client.query(text)).rows;
}

/** As a hosting company gives it: a database of its own, and no superuser. */
async function emptyPlace() {
  const url = new URL(await createTestDatabase());
  const role = `role_${newId()}`;
  await query(
    url.href,
    `create role ${role} login password 'x'; alter database ${url.pathname.slice(1)} owner to ${role}`,
  );
  return { FUNROAD_DATA: folder, DATABASE_URL: Object.assign(url, { username: role, password: "x" }).href };
}

/** A digest of every table, and every constraint, trigger and job that is still to run. */
async function contentsOf(url: string) {
  await using client = await connectTo(url);
  const contents: Record<string, unknown> = {};
  const queries = {
    rules: `select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace
      union all select tgname || tgenabled::text from pg_trigger where not tgisinternal`,
    jobs: "select id, name, data, retry_limit from pgboss.job where state <> 'completed' and name !~ '^__'",
    ...Object.fromEntries(
      (await listTables(client)).map((table) => [quotedName(table), `table ${quotedName(table)}`]),
    ),
  };
  for (const [name, rows] of Object.entries(queries)) {
    const digest = `select count(*), md5(string_agg(r::text, '' order by r::text)) from (${rows}) r`;
    contents[name] = (await client.query(digest)).rows;
  }
  return contents;
}

async function rewritten(change: (name: string, content: Buffer) => string | Buffer) {
  async function* entries() {
    for await (const { name, body } of readArchive(archive)) {
      yield entryOf(name, Buffer.from(change(name, Buffer.concat(await Array.fromAsync(body)))));
    }
  }
  const path = join(folder, "changed.tar.gz");
  await writeArchive(path, entries());
  return path;
}

beforeAll(async () => {
  const { alpha, beta } = await makeTwoShops();
  await storage().put("files/big", bigFile);
  // Awkward text, in a table that takes more than one part.
  await db().$client.query(
    "insert into rate_limits select n || repeat($1, 150), 1, now() from generate_series(1, 6000) n",
    ["é\t\n\\.\n'"],
  );
  // One order is paid out, and the other leaves its jobs waiting.
  await buyAt(getConfig().publicUrl, [alpha.productId, beta.productId]);
  await catchUp();
  await buyAt(getConfig().publicUrl, [alpha.productId]);
  await sandbox().deliverEvents();
  await runFunroad(["backup", archive], source());
});

test("a restore gives back every row, rule, waiting job and file, also into S3", async () => {
  expect(statSync(archive).mode & 0o777).toBe(0o600);
  const s3 = await startS3();
  await using _stop = { [Symbol.asyncDispose]: s3.stop };
  const place = { ...(await emptyPlace()), ...s3.environment };
  expect(await runFunroad(["restore", archive], place)).toMatchObject({ code: 0 });

  const expected = await contentsOf(getConfig().databaseUrl);
  expect(expected.jobs).not.toMatchObject([{ count: "0" }]);
  expect(await contentsOf(place.DATABASE_URL)).toEqual(expected);
  const restored = storageFor(readSettings(place));
  expect(await Array.fromAsync(restored.list())).toContainAllValues(await Array.fromAsync(storage().list()));
  expect(bigFile.equals(await new Response(await restored.get("files/big")).bytes())).toBe(true);
});

test("data is replaced only with --force, and not at all by an archive that is damaged or does not load", async () => {
  const place = await emptyPlace();
  await runFunroad(["restore", archive], place);
  const backedUp = await contentsOf(place.DATABASE_URL);
  await query(place.DATABASE_URL, "update tenants set name = 'Renamed since'");
  const before = await contentsOf(place.DATABASE_URL);
  const refusal = async (...args: string[]) => {
    const { code, stderr } = await runFunroad(["restore", ...args], place);
    expect(code).toBe(1);
    return stderr;
  };

  expect(await refusal(archive)).toContain("Add --force");
  writeFileSync(join(folder, "cut.tar.gz"), readFileSync(archive).subarray(0, -4));
  expect(await refusal("cut.tar.gz", "--force")).toContain("cut.tar.gz is damaged");
  const orphans = await rewritten((name, content) =>
    name.startsWith("database/public.users/") ? "" : content,
  );
  expect(await refusal(orphans, "--force")).toContain("foreign key");
  expect(await contentsOf(place.DATABASE_URL)).toEqual(before);

  expect(await runFunroad(["restore", archive, "--force"], place)).toMatchObject({ code: 0 });
  expect(await contentsOf(place.DATABASE_URL)).toEqual(backedUp);
});

test("a backup from an earlier migration is brought up to date", async () => {
  const older = await rewritten((name, content) => {
    if (name !== MANIFEST) return content;
    return JSON.stringify({ ...JSON.parse(content.toString()), migrations: 1 });
  });
  const place = await emptyPlace();
  expect(await runFunroad(["restore", older], place)).toMatchObject({ code: 0 });
  expect((await contentsOf(place.DATABASE_URL)).rules).toEqual(
    (await contentsOf(getConfig().databaseUrl)).rules,
  );
});

test.each([{ migrations: 9999 }, { format: 9999, tables: "of another shape" }])(
  "a backup from a newer release is refused: %j",
  async (change) => {
    const newer = await rewritten((name, content) =>
      name === MANIFEST ? JSON.stringify({ ...JSON.parse(content.toString()), ...change }) : content,
    );
    await expect(verifyArchive(newer)).rejects.toThrow("comes from a newer Funroad");
  },
);
