type Entry = { value: unknown; dispose: () => unknown };

declare global {
  var funroadSingletons: Map<string, Entry> | undefined;
}

// Next bundles its own copy of each module, so what must exist once lives on globalThis.
globalThis.funroadSingletons ??= new Map();
const entries: Map<string, Entry> = globalThis.funroadSingletons;

/** Returns a getter for a value that is made on first use and exists once per process. */
export function singleton<T>(name: string, create: () => T, dispose?: (value: T) => unknown): () => T {
  return () => {
    let entry = entries.get(name);
    if (!entry) {
      const value = create();
      entry = { value, dispose: () => dispose?.(value) };
      entries.set(name, entry);
    }
    return entry.value as T;
  };
}

/** Closes the newest first, so that each can still use what it was built on. */
export async function disposeSingletons(): Promise<void> {
  for (const [name, entry] of [...entries].reverse()) {
    await entry.dispose();
    entries.delete(name);
  }
}
