import { afterAll, expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { scratchFolder } from "@/testing/folders";
import { type Entry, entryOf, readArchive, textOf, writeArchive } from "./archive";

const folder = scratchFolder();
const path = join(folder, "archive.tar.gz");
afterAll(() => rmSync(folder, { recursive: true }));

const TEXTS = {
  first: "the first text",
  empty: "",
  [`files/${"long".repeat(40)}`]: randomBytes(90_000).toString("hex"),
};

async function* entries(...more: Entry[]) {
  for (const [name, text] of Object.entries(TEXTS)) yield entryOf(name, Buffer.from(text));
  yield* more;
}

async function read() {
  const texts: Record<string, string> = {};
  for await (const entry of readArchive(path)) texts[entry.name] = await textOf(entry);
  return texts;
}

const inTar = (change: (tar: string) => string) => (bytes: Buffer) =>
  gzipSync(Buffer.from(change(gunzipSync(bytes).toString("latin1")), "latin1"));

test.each([
  ["is empty", () => ""],
  ["is something else", () => "name,price\n"],
  ["is cut in half", (bytes: Buffer) => bytes.subarray(0, bytes.length / 2)],
  ["lacks its last byte", (bytes: Buffer) => bytes.subarray(0, -1)],
  ["has a flipped bit", (bytes: Buffer) => bytes.with(5000, bytes[5000]! ^ 1)],
  ["was edited and packed again", inTar((tar) => tar.replace("first text", "other text"))],
  ["lacks an entry", inTar((tar) => tar.slice(1024))],
  ["lacks its checksums", inTar((tar) => tar.slice(0, tar.indexOf("SHA256SUMS")))],
])("an archive that %s is refused", async (_damage, damage) => {
  await writeArchive(path, entries());
  expect(await read()).toEqual(TEXTS);
  writeFileSync(path, damage(readFileSync(path)));
  await expect(read()).rejects.toThrow();
});

test("a backup that fails leaves the last one as it was, and nothing else", async () => {
  await writeArchive(path, entries());
  await expect(
    writeArchive(path, entries({ name: "short", size: 10, body: [Buffer.from("abc")] })),
  ).rejects.toThrow();
  expect(await read()).toEqual(TEXTS);
  expect(readdirSync(folder)).toEqual(["archive.tar.gz"]);
});
