import { AppError } from "../errors";

/** Passes a stream through, and fails as soon as it has carried more than `maxBytes`. */
export async function* limitBytes(
  body: AsyncIterable<Uint8Array>,
  maxBytes: number,
  refusal: string,
): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new AppError(413, "too_large", refusal);
    yield chunk;
  }
}
