import { LRUCache } from "lru-cache";
import { MB } from "../limits";
import { getPublicSettings } from "../public-settings";
import { singleton } from "../singleton";

type Entry = { path: string; value: unknown };

/** A path such as `/tenants/a`, or one that ends in `/*` for that page and all below it. */
export type PathPattern = string;

const MAX_BYTES: number = 48 * MB;
const REMEMBERED_DROPS: number = 2000;

function covers(pattern: PathPattern, path: string): boolean {
  return pattern.endsWith("/*") ? `${path}/`.startsWith(pattern.slice(0, -1)) : pattern === path;
}

/** A page has other links on a shop's own domain. */
function onThisHost(key: string): string {
  const { ownDomain } = getPublicSettings();
  return ownDomain ? `${ownDomain.origin} ${key}` : key;
}

/** Rendered pages by key. It starts empty and is never written to disk. */
export class PageCache {
  private readonly entries = new LRUCache<string, Entry>({
    maxSize: MAX_BYTES,
    onInsert: ({ path }, key) => this.keysByPath.set(path, (this.keysByPath.get(path) ?? new Set()).add(key)),
    dispose: ({ path }, key) => {
      const keys = this.keysByPath.get(path);
      if (keys?.delete(key) && keys.size === 0) this.keysByPath.delete(path);
    },
  });
  private readonly keysByPath = new Map<string, Set<string>>();
  private readonly recentDrops: PathPattern[] = [];

  /** False while the database cannot be heard. */
  trusted: boolean = true;

  /** Counts drops. Read it before a render, and pass it to `set` afterwards. */
  version: number = 0;

  get(key: string): unknown {
    return this.entries.get(onThisHost(key))?.value;
  }

  set(key: string, entry: Entry & { bytes: number; renderedAt: number; seconds?: number }): void {
    if (!this.trusted || this.droppedSince(entry.renderedAt, entry.path)) return;
    const ttl = (entry.seconds ?? 0) * 1000;
    this.entries.set(
      onThisHost(key),
      { path: entry.path, value: entry.value },
      { size: entry.bytes + key.length, ttl },
    );
  }

  drop(patterns: PathPattern[]): void {
    for (const pattern of patterns) {
      this.version++;
      this.recentDrops.push(pattern);
      const paths = pattern.endsWith("/*") ? [...this.keysByPath.keys()] : [pattern];
      for (const path of paths.filter((path) => covers(pattern, path))) {
        for (const key of [...(this.keysByPath.get(path) ?? [])]) this.entries.delete(key);
      }
    }
    if (this.recentDrops.length > 2 * REMEMBERED_DROPS) this.recentDrops.splice(0, REMEMBERED_DROPS);
  }

  /** While other servers' changes cannot be heard, nothing is kept. */
  setTrusted(trusted: boolean): void {
    this.trusted = trusted;
    this.drop(["/*"]);
  }

  /** The version at which a path was last dropped, or 0 if that is too long ago to remember. */
  lastDropOf(path: string): number {
    const index = this.recentDrops.findLastIndex((drop) => covers(drop, path));
    return index < 0 ? 0 : this.version - this.recentDrops.length + index + 1;
  }

  private droppedSince(version: number, path: string): boolean {
    const missed = this.version - version;
    if (missed === 0) return false;
    return (
      missed > this.recentDrops.length || this.recentDrops.slice(-missed).some((drop) => covers(drop, path))
    );
  }
}

export const pageCache: () => PageCache = singleton("page-cache", () => new PageCache());
