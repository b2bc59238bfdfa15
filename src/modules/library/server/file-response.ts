import { create as contentDisposition } from "content-disposition";
import { parse as parseRange } from "range-parser";
import { notFoundError } from "@/lib/errors";
import { storage } from "@/lib/storage/storage";
import type { ByteRange } from "@/lib/storage/types";
import type { ProductFileRow } from "@/modules/products/schema";

const UNSATISFIABLE: number = 2;

/** No folders, no control characters, and none of the marks that can make `fdp.exe` read as `exe.pdf`. */
function savedName(name: string): string {
  return (
    name
      .toWellFormed()
      .replace(/[\p{Cc}\p{Bidi_Control}/\\]/gu, "_")
      .trim() || "download"
  );
}

/** Several ranges, or a header that cannot be read, get the whole file, as HTTP allows. */
function rangeOf(
  headers: Headers,
  size: number,
  validators: string[],
): ByteRange | "unsatisfiable" | undefined {
  const asked = headers.get("range");
  const condition = headers.get("if-range");
  if (!asked || (condition && !validators.includes(condition))) return undefined;

  const { type, code, ranges } = parseRange(size, asked);
  if (type !== "bytes") return undefined;
  if (ranges.length === 0 && code === UNSATISFIABLE) return "unsatisfiable";
  return ranges.length === 1 ? ranges[0] : undefined;
}

/** Streams a file, or the part of it that a resumed download asks for. A file's bytes never change. */
export async function fileResponse(request: Request, file: ProductFileRow): Promise<Response> {
  const etag = `"${file.id}"`;
  const lastModified = file.createdAt.toUTCString();
  const range = rangeOf(request.headers, file.size, [etag, lastModified]);
  const headers = new Headers({ "accept-ranges": "bytes", "cache-control": "private, no-store" });
  if (range === "unsatisfiable") {
    headers.set("content-range", `bytes */${file.size}`);
    return new Response(null, { status: 416, headers });
  }

  // Whatever a seller uploaded is saved, never shown, so its markup cannot run on the marketplace.
  headers.set("content-type", "application/octet-stream");
  headers.set("x-content-type-options", "nosniff");
  headers.set("content-disposition", contentDisposition(savedName(file.name)));
  headers.set("etag", etag);
  headers.set("last-modified", lastModified);
  headers.set("content-length", String(range ? range.end - range.start + 1 : file.size));
  if (range) headers.set("content-range", `bytes ${range.start}-${range.end}/${file.size}`);

  const init = { status: range ? 206 : 200, headers };
  if (request.method === "HEAD") return new Response(null, init);
  const body = await storage().get(file.key, range);
  if (!body) throw notFoundError("file");
  return new Response(body, init);
}
