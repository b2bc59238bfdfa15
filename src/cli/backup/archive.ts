import { createHash } from "node:crypto";
import { once } from "node:events";
import { createReadStream, createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { extract, type Pack, pack } from "tar-stream";

export type Entry = { name: string; size: number; body: Iterable<Uint8Array> | AsyncIterable<Uint8Array> };

/** The last entry, in the format of `sha256sum`. */
const CHECKSUMS: string = "SHA256SUMS";

export function entryOf(name: string, content: Uint8Array): Entry {
  return { name, size: content.length, body: [content] };
}

/** Passes an entry's bytes on, and then adds its line to `checksums`. */
async function* summed({ name, body }: Entry, checksums: string[]): AsyncGenerator<Uint8Array> {
  const hash = createHash("sha256");
  for await (const chunk of body) {
    hash.update(chunk);
    yield chunk;
  }
  checksums.push(`${hash.digest("hex")}  ${name}\n`);
}

async function fill(tar: Pack, entries: AsyncIterable<Entry>): Promise<void> {
  const checksums: string[] = [];
  for await (const entry of entries) {
    await pipeline(summed(entry, checksums), tar.entry({ name: entry.name, size: entry.size, mode: 0o600 }));
  }
  tar.entry({ name: CHECKSUMS, mode: 0o600 }, checksums.join(""));
  tar.finalize();
}

/** Writes a .tar.gz that only its owner can read. It appears whole or not at all. */
export async function writeArchive(
  path: string,
  entries: AsyncIterable<Entry>,
  stop?: AbortSignal,
): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  const file = createWriteStream(partial, { mode: 0o600, flush: true });
  await once(file, "open");
  try {
    const tar = pack();
    await Promise.all([fill(tar, entries), pipeline(tar, createGzip({ level: 1 }), file, { signal: stop })]);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

async function* bytesOf(stream: AsyncIterable<unknown>): AsyncGenerator<Uint8Array> {
  for await (const chunk of stream) if (chunk instanceof Uint8Array) yield chunk;
}

/** Reads each entry in turn. By its end it has thrown, unless all of them matched their checksums. */
export async function* readArchive(
  path: string,
): AsyncGenerator<Entry & { body: AsyncIterable<Uint8Array> }> {
  const tar = extract();
  const reading = pipeline(createReadStream(path), createGunzip(), tar);
  // Its failure also ends the loop below.
  reading.catch(() => {});

  const checksums: string[] = [];
  let isWhole = false;
  for await (const source of tar) {
    const entry = { name: source.header.name, size: source.header.size, body: bytesOf(source) };
    isWhole = entry.name === CHECKSUMS && (await textOf(entry)) === checksums.join("");
    if (entry.name === CHECKSUMS) continue;
    const body = summed(entry, checksums);
    yield { ...entry, body };
    for await (const _unread of body);
  }
  await reading;
  if (!isWhole) throw new Error("its contents do not match its checksums");
}

export async function textOf({ body }: Entry): Promise<string> {
  return Buffer.concat(await Array.fromAsync(body)).toString();
}
