import type { S3File } from "bun";
import { MB } from "../limits";
import { checkedKey, isStorageKey } from "./keys";
import type { S3Settings, Storage } from "./types";

const PART_BYTES: number = 8 * MB;

function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}

async function upload(file: S3File, body: AsyncIterable<Uint8Array>): Promise<number> {
  const writer = file.writer({ partSize: PART_BYTES, queueSize: 2 });
  let size = 0;
  try {
    for await (const chunk of body) {
      writer.write(chunk);
      size += chunk.length;
      // Waiting for each full part keeps a fast sender from filling the memory.
      if (size % PART_BYTES < chunk.length) await writer.flush();
    }
  } catch (error) {
    await Promise.try(() => writer.end(new Error("The upload was abandoned."))).catch(() => {});
    throw error;
  }
  await writer.end();
  return size;
}

/** Up to a part from `start`, or nothing past the object's end. */
async function readPart(file: S3File, start: number, end: number): Promise<Uint8Array> {
  try {
    return await file.slice(start, Math.min(start + PART_BYTES, end + 1)).bytes();
  } catch (error) {
    if (hasCode(error, "InvalidRange")) return new Uint8Array();
    throw error;
  }
}

/** Asks for a part only when the reader wants one, so a slow download holds no more than that. */
async function download(file: S3File, start: number, end: number): Promise<ReadableStream<Uint8Array>> {
  let first: Uint8Array | undefined = await readPart(file, start, end);
  let position = start;
  return new ReadableStream(
    {
      async pull(controller) {
        const part = first ?? (await readPart(file, position, end));
        first = undefined;
        position += part.length;
        if (part.length > 0) controller.enqueue(part);
        if (part.length < PART_BYTES || position > end) controller.close();
      },
    },
    { highWaterMark: 0 },
  );
}

export function s3Storage(settings: S3Settings): Storage {
  const client = new Bun.S3Client(settings);
  const fileOf = (key: string): S3File => client.file(checkedKey(key));

  return {
    async put(key, body): Promise<number> {
      if (!(body instanceof Uint8Array)) return upload(fileOf(key), body);
      await fileOf(key).write(body);
      return body.length;
    },

    async get(key, range): Promise<ReadableStream<Uint8Array> | null> {
      try {
        return await download(fileOf(key), range?.start ?? 0, range?.end ?? Number.POSITIVE_INFINITY);
      } catch (error) {
        if (hasCode(error, "NoSuchKey")) return null;
        throw error;
      }
    },

    delete: (key) => fileOf(key).delete(),

    async *list(): AsyncGenerator<{ key: string; size: number }> {
      let startAfter: string | undefined;
      do {
        const { contents = [], isTruncated } = await client.list({ startAfter });
        for (const { key, size = 0 } of contents) if (isStorageKey(key)) yield { key, size };
        startAfter = isTruncated ? contents.at(-1)?.key : undefined;
      } while (startAfter);
    },
  };
}
