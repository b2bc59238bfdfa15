import type { IncomingMessage } from "node:http";
import { AppError } from "@/lib/errors";
import { MAX_JSON_BYTES } from "@/lib/limits";

const MAX_JSON_DEPTH: number = 64;
const BODY_TIMEOUT_MS: number = 60_000;
/** Windows tools put a byte-order mark first, which the parser never sees. */
const JSON_START: RegExp = /^(\xef\xbb\xbf)?\s*[[{]/;

function tooLarge(): AppError {
  return new AppError(413, "too_large", "A request can be at most 1 MB.");
}

/** Reads a body of at most 1 MB, and puts it back for whoever handles the request. */
export function peekBody(request: IncomingMessage): Promise<Buffer> {
  const { "content-length": declared, "transfer-encoding": chunked } = request.headers;
  const length = chunked ? undefined : Number(declared ?? 0);
  if (length === 0) return Promise.resolve(Buffer.alloc(0));
  if (length && length > MAX_JSON_BYTES) return Promise.reject(tooLarge());

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    const timeout = setTimeout(() => request.destroy(), BODY_TIMEOUT_MS);

    function stopReading(): void {
      clearTimeout(timeout);
      request.off("readable", onReadable).off("close", onClose);
    }

    function onClose(): void {
      stopReading();
      reject(new AppError(400, "bad_request", "The request was cut short."));
    }

    function onReadable(): void {
      while (request.readableLength > 0) {
        const chunk: Buffer = request.read();
        chunks.push(chunk);
        bytes += chunk.length;
      }
      if (bytes > MAX_JSON_BYTES) {
        stopReading();
        reject(tooLarge());
      } else if (bytes === length || request.complete) {
        stopReading();
        const body = Buffer.concat(chunks);
        request.unshift(body);
        resolve(body);
      }
    }

    request.on("readable", onReadable).on("close", onClose);
  });
}

/** Looks at a body, a character for each byte, before any parser does. Text that is not JSON is its handler's to refuse. */
export function checkJson(text: string): void {
  if (!JSON_START.test(text)) return;
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === "\\") {
      if (text.startsWith("u0000", ++index)) {
        throw new AppError(422, "invalid_input", "The request holds a NUL character.");
      }
    } else if (character === '"') {
      inString = !inString;
    } else if (!inString && (character === "]" || character === "}")) {
      depth--;
    } else if (!inString && (character === "[" || character === "{") && ++depth > MAX_JSON_DEPTH) {
      throw new AppError(422, "too_deep", `JSON can be nested at most ${MAX_JSON_DEPTH} deep.`);
    }
  }
}
