import { pageCache } from "./page-cache";

/** A cached page's HTML, which the server can send without waking Next. */
export type CachedDocument = { html: string };

export function documentKey(path: string): string {
  return `document ${path}`;
}

export function findDocument(path: string): CachedDocument | undefined {
  return pageCache().get(documentKey(path)) as CachedDocument | undefined;
}
