import { brotliCompressSync, constants, gzipSync } from "node:zlib";

export type Encoding = "br" | "gzip" | "identity";

export function encodingFor(accepted: string | string[] = ""): Encoding {
  if (/\bbr\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(String(accepted))) return "br";
  return /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(String(accepted)) ? "gzip" : "identity";
}

export function compress(content: string | Buffer, encoding: Encoding): Buffer {
  // Higher qualities save a few percent and would hold up other requests for far longer.
  if (encoding === "br")
    return brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } });
  return encoding === "gzip" ? gzipSync(content) : Buffer.from(content);
}
