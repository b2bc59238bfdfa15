import type { CacheHandler, CacheHandlerValue } from "next/dist/server/lib/incremental-cache";
import { type CachedDocument, documentKey } from "./documents";
import { pageCache } from "./page-cache";

type SetArguments = Parameters<CacheHandler["set"]>;

// Categories, the home page and "related products" mix shops, so even an untouched page ages out.
const LIFETIME_SECONDS: number = 300;

/** Next's keys are `/<folder>/<kind>/<route hash>/$<path>`, and `/` is spelt `/index`. */
function pathOf(key: string): string {
  const path = key.slice(key.indexOf("/$") + 2);
  return path === "/index" ? "/" : path;
}

function bytesOf(value: SetArguments[1]): number {
  if (value && "body" in value) return value.body.length;
  if (!value || !("rscData" in value)) return 0;
  const parts = [value.html, value.rscData, ...(value.segmentData?.values() ?? [])];
  return parts.reduce((bytes, part) => bytes + (part?.length ?? 0), 0);
}

/** Next makes one handler per request, so its age tells whether a render began before a change. */
export default class NextCacheHandler {
  private readonly renderedAt: number = pageCache().version;

  async get(key: string): Promise<CacheHandlerValue | null> {
    return (pageCache().get(key) as CacheHandlerValue | undefined) ?? null;
  }

  async set(...[key, value, context]: SetArguments): Promise<void> {
    const cacheControl = "cacheControl" in context ? context.cacheControl : undefined;
    const entry = {
      path: pathOf(key),
      renderedAt: this.renderedAt,
      seconds: Math.min(cacheControl?.revalidate || LIFETIME_SECONDS, LIFETIME_SECONDS),
    };
    pageCache().set(key, {
      ...entry,
      value: { value, cacheControl, lastModified: Date.now() },
      bytes: bytesOf(value),
    });

    if (value && "rscData" in value && (value.status ?? 200) === 200 && !entry.path.startsWith("/_")) {
      const document: CachedDocument = { html: value.html };
      pageCache().set(documentKey(entry.path), { ...entry, value: document, bytes: value.html.length });
    }
  }

  async revalidateTag(): Promise<void> {
    pageCache().drop(["/*"]);
  }

  resetRequestCache(): void {}
}
