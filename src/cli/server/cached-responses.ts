import { existsSync, readFileSync } from "node:fs";
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { join } from "node:path";
import { type CachedDocument, findDocument } from "@/lib/page-cache/documents";
import { PROJECT_ROOT } from "../paths";
import { compress, type Encoding, encodingFor } from "./compression";
import { isCataloguePath, withScriptsAfterPaint } from "./scripts-after-paint";

type Prepared = { etag: string; headers: OutgoingHttpHeaders; body: Buffer };
type Source = {
  content: string | Buffer;
  /** Compressed by the build. */
  brotli?: Buffer;
  headers: OutgoingHttpHeaders;
  prepared: Map<Encoding, Prepared>;
};

const DOCUMENT_HEADERS: OutgoingHttpHeaders = {
  "content-type": "text/html; charset=utf-8",
  "cache-control": "public, max-age=0, must-revalidate",
  vary: "rsc, accept-encoding",
  "x-nextjs-cache": "HIT",
};

const ASSET_PATH: RegExp = /^\/_next\/(static\/chunks\/[\w~-]+(?:\.[\w~-]+)*\.(js|css))$/;

const documents: WeakMap<CachedDocument, Source> = new WeakMap();
const assets: Map<string, Source> = new Map();

function documentAt(url: string): Source | undefined {
  const document = findDocument(url);
  if (document && !documents.has(document)) {
    const content = isCataloguePath(url) ? withScriptsAfterPaint(document.html) : document.html;
    documents.set(document, { content, headers: DOCUMENT_HEADERS, prepared: new Map() });
  }
  return document && documents.get(document);
}

function assetAt(url: string): Source | undefined {
  const [, file, extension] = (!assets.has(url) && ASSET_PATH.exec(url)) || [];
  const path = file && join(PROJECT_ROOT, ".next", file);
  if (path && existsSync(path)) {
    const headers = {
      "content-type": `text/${extension === "js" ? "javascript" : "css"}; charset=utf-8`,
      "cache-control": "public, max-age=31536000, immutable",
      vary: "accept-encoding",
    };
    const brotli = existsSync(`${path}.br`) ? readFileSync(`${path}.br`) : undefined;
    assets.set(url, { content: readFileSync(path), brotli, headers, prepared: new Map() });
  }
  return assets.get(url);
}

function prepare(source: Source, encoding: Encoding): Prepared {
  const body = (encoding === "br" && source.brotli) || compress(source.content, encoding);
  const etag = `"${Bun.hash(body).toString(36)}"`;
  const headers = { ...source.headers, etag, "content-length": body.length };
  const prepared = {
    etag,
    body,
    headers: encoding === "identity" ? headers : { ...headers, "content-encoding": encoding },
  };
  source.prepared.set(encoding, prepared);
  return prepared;
}

/**
 * Sends a cached page or a built script, compressed once, and says whether it did. Next would route, copy and
 * compress the same bytes again for every request. For production builds only.
 */
export function sendCachedResponse(request: IncomingMessage, response: ServerResponse): boolean {
  const { method, url = "", headers } = request;
  // With `rsc` the router asks for a page's data instead of its HTML.
  if (method !== "GET" || headers.rsc) return false;
  const source = url.startsWith("/_next/") ? assetAt(url) : documentAt(url);
  if (!source) return false;

  const encoding = encodingFor(headers["accept-encoding"]);
  const prepared = source.prepared.get(encoding) ?? prepare(source, encoding);
  if (headers["if-none-match"] === prepared.etag)
    response.writeHead(304, { ...source.headers, etag: prepared.etag }).end();
  else response.writeHead(200, prepared.headers).end(prepared.body);
  return true;
}
