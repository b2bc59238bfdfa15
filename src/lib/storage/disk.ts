import { randomUUID } from "node:crypto";
import { type FileHandle, glob, mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { checkedKey, isStorageKey } from "./keys";
import type { PutOptions, Storage } from "./types";

const CHUNK_BYTES: number = 256 * 1024;
/** Files are written here and then moved. No key begins with a dot. */
const UNFINISHED_FOLDER: string = ".unfinished";
const ABANDONED_MS: number = 60 * 60 * 1000;

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === "ENOENT") return null;
  throw error;
}

/** Reads a chunk only when the reader wants one, so a slow download holds no more than that. */
function streamOf(file: FileHandle, start: number, end: number): ReadableStream<Uint8Array> {
  let position = start;
  return new ReadableStream({
    async pull(controller) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end + 1 - position));
      const { bytesRead } = await file.read(chunk, 0, chunk.length, position);
      position += bytesRead;
      if (bytesRead > 0) return controller.enqueue(chunk.subarray(0, bytesRead));
      await file.close();
      controller.close();
    },
    cancel: () => file.close(),
  });
}

/** Left to the garbage collector, the chunks of a large upload pile up to over 100 MB. */
function free({ buffer, byteLength }: Uint8Array): void {
  if (buffer instanceof ArrayBuffer && buffer.byteLength === byteLength) buffer.transfer(0);
}

async function write(
  path: string,
  body: Uint8Array | AsyncIterable<Uint8Array>,
  { freeChunks }: PutOptions,
): Promise<void> {
  await using file = await open(path, "w");
  for await (const chunk of body instanceof Uint8Array ? [body] : body) {
    for (let done = 0; done < chunk.length; ) done += (await file.write(chunk, done)).bytesWritten;
    if (freeChunks && chunk !== body) free(chunk);
  }
  await file.sync();
}

/** A process that is killed during an upload leaves up to 5 GB behind. */
async function clearAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const file = await stat(join(folder, name)).catch(nullIfMissing);
    if (file && Date.now() - file.mtimeMs > ABANDONED_MS) await rm(join(folder, name), { force: true });
  }
}

export function diskStorage(root: string): Storage {
  const pathOf = (key: string): string => join(root, checkedKey(key));
  const unfinished = join(root, UNFINISHED_FOLDER);

  return {
    async put(key, body, options = {}): Promise<number> {
      const path = pathOf(key);
      const partial = join(unfinished, randomUUID());
      for (const folder of [unfinished, dirname(path)]) await mkdir(folder, { recursive: true, mode: 0o700 });
      await clearAbandoned(unfinished);
      try {
        await write(partial, body, options);
        await rename(partial, path);
      } finally {
        await rm(partial, { force: true });
      }
      return (await stat(path)).size;
    },

    async get(key, range): Promise<ReadableStream<Uint8Array> | null> {
      const file = await open(pathOf(key)).catch(nullIfMissing);
      return file && streamOf(file, range?.start ?? 0, range?.end ?? (await file.stat()).size - 1);
    },

    delete: (key) => rm(pathOf(key), { force: true }),

    async *list(): AsyncGenerator<{ key: string; size: number }> {
      await mkdir(root, { recursive: true, mode: 0o700 });
      for await (const path of glob("**/*", { cwd: root })) {
        const key = path.replaceAll(sep, "/");
        const entry = await stat(join(root, path)).catch(nullIfMissing);
        if (entry?.isFile() && isStorageKey(key)) yield { key, size: entry.size };
      }
    },
  };
}
