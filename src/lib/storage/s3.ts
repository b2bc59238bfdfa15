import type { S3File } from "bun";
import { MB } from "../limits";
import { checkedKey } from "./keys";
import { listBucket } from "./s3-list";
import type { S3Settings, Storage } from "./types";

const PART_BYTES: number = 8 * MB;

/** Through a stream, because Bun then abandons a failed upload. Its `writer()` would store the first half. */
function upload(file: S3File, body: AsyncIterable<Uint8Array>): Promise<number> {
  const chunks = body[Symbol.asyncIterator]();
  const stream = new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await chunks.return?.()),
  });
  return file.write(new Response(stream), { partSize: PART_BYTES, queueSize: 2 });
}

/** Asks for a part only when the reader wants one, so a slow download holds no more than that. */
function download(file: S3File, start: number, stop: number): ReadableStream<Uint8Array> {
  let position = start;
  return new ReadableStream(
    {
      async pull(controller) {
        if (position >= stop) return controller.close();
        const part = file.slice(position, Math.min(position + PART_BYTES, stop));
        position += PART_BYTES;
        controller.enqueue(await part.bytes());
      },
    },
    { highWaterMark: 0 },
  );
}

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === "NoSuchKey") return null;
  throw error;
}

export function s3Storage(settings: S3Settings): Storage {
  const client = new Bun.S3Client(settings);
  const fileOf = (key: string): S3File => client.file(checkedKey(key));

  return {
    put: async (key, body) =>
      body instanceof Uint8Array ? fileOf(key).write(body) : upload(fileOf(key), body),

    async get(key, range): Promise<ReadableStream<Uint8Array> | null> {
      const file = fileOf(key);
      const found = await file.stat().catch(nullIfMissing);
      return found && download(file, range?.start ?? 0, Math.min(found.size, (range?.end ?? found.size) + 1));
    },

    delete: async (key) => fileOf(key).delete(),

    list: () => listBucket(settings),
  };
}
