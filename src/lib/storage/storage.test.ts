import { afterAll, describe, expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import { readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@/testing/folders";
import { startS3 } from "@/testing/s3";
import { readSettings } from "../config";
import { MB } from "../limits";
import { storageFor } from "./storage";

const folder = scratchFolder();
const s3 = await startS3();
afterAll(async () => {
  await s3.stop();
  rmSync(folder, { recursive: true });
});

async function* inPieces(bytes: Buffer, failure?: Error) {
  for (let at = 0; at < bytes.length; at += 300_000) yield bytes.subarray(at, at + 300_000);
  if (failure) throw failure;
}

describe.each([
  ["a folder", { FUNROAD_DATA: folder }],
  ["an S3 bucket", s3.environment],
])("storage in %s", (_name, environment) => {
  const storage = storageFor(readSettings(environment));
  const read = async (...args: Parameters<typeof storage.get>) =>
    Buffer.from(await new Response(await storage.get(...args)).arrayBuffer());

  test.each([0, 5, 8 * MB, 17 * MB + 1])("gives back a stream of %i bytes unchanged", async (size) => {
    const bytes = randomBytes(size);
    expect(await storage.put(`streams/${size}`, inPieces(bytes))).toBe(size);
    expect(await storage.get(`streams/${size}`).then((body) => body?.cancel().then(() => "found"))).toBe(
      "found",
    );
    expect((await read(`streams/${size}`)).equals(bytes)).toBe(true);
  });

  test("reads a range, both of its ends included", async () => {
    const bytes = randomBytes(9 * MB);
    await storage.put("range", bytes);
    expect(await read("range", { start: 3, end: 3 })).toEqual(bytes.subarray(3, 4));
    expect((await read("range", { start: 7, end: 9 * MB - 2 })).equals(bytes.subarray(7, -1))).toBe(true);
  });

  test.each([1000, 9 * MB])("keeps nothing of an upload that fails after %i bytes", async (size) => {
    const failure = new Error("The seller closed the tab.");
    await expect(storage.put("broken", inPieces(randomBytes(size), failure))).rejects.toBe(failure);
    expect(await storage.get("broken")).toBeNull();
  });

  test("lists what it holds, and not what was deleted", async () => {
    await storage.put("listed/kept.webp", Buffer.from("abc"));
    await storage.put("listed/gone", Buffer.from("abc"));
    await storage.delete("listed/gone");
    await storage.delete("listed/never-there");

    const listed = (await Array.fromAsync(storage.list())).filter(({ key }) => key.startsWith("listed/"));
    expect(listed).toEqual([{ key: "listed/kept.webp", size: 3 }]);
    expect(await storage.get("listed/gone")).toBeNull();
  });

  test("refuses a key that leads out of it", async () => {
    await expect(storage.put("../outside", Buffer.from("x"))).rejects.toThrow("Not a storage key");
  });
});

test("an upload clears what a killed process left long ago, and leaves one that is under way", async () => {
  const storage = storageFor(readSettings({ FUNROAD_DATA: folder }));
  const unfinished = join(folder, "uploads/.unfinished");
  await storage.put("first", Buffer.from("x"));
  for (const name of ["abandoned", "under-way"]) writeFileSync(join(unfinished, name), "half");
  utimesSync(join(unfinished, "abandoned"), 0, 0);

  await storage.put("second", Buffer.from("x"));
  expect(readdirSync(unfinished)).toEqual(["under-way"]);
  expect((await Array.fromAsync(storage.list(), ({ key }) => key)).join()).not.toContain("under-way");
});

test("lists a bucket of more than one page", async () => {
  const storage = storageFor(readSettings(s3.environment));
  const keys = Array.from({ length: 1005 }, (_, index) => `many/${String(index).padStart(4, "0")}`);
  for (const key of keys) await storage.put(key, Buffer.from("x"));
  const listed = await Array.fromAsync(storage.list(), ({ key }) => key);
  expect(listed.filter((key) => key.startsWith("many/"))).toEqual(keys);
});
