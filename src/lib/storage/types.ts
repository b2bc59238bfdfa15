/** Both ends are inclusive, as in HTTP. */
export type ByteRange = { start: number; end: number };

export type S3Settings = {
  bucket: string;
  accessKeyId: string;
  secretAccessKey: string;
  endpoint: string;
  region: string;
};

export type PutOptions = {
  /** The caller has no further use for the stream's chunks, so each may be freed once it is stored. */
  freeChunks?: boolean;
};

/** Keys are made by Funroad, never by a user: letters, digits, dots, dashes and slashes. */
export type Storage = {
  /** Stores all of `body` or nothing, and returns its size. */
  put(key: string, body: Uint8Array | AsyncIterable<Uint8Array>, options?: PutOptions): Promise<number>;
  /** `null` when nothing is stored under the key. */
  get(key: string, range?: ByteRange): Promise<ReadableStream<Uint8Array> | null>;
  delete(key: string): Promise<void>;
  list(): AsyncIterable<{ key: string; size: number }>;
};
