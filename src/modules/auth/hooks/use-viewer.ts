import { useDeferredValue, useSyncExternalStore } from "react";
import { onSessionChange } from "../session-events";
import type { Viewer } from "../viewer";

const subscribers: Set<() => void> = new Set();
let viewer: Viewer | null | undefined;
let requests: number = 0;
let isFollowing: boolean = false;

async function load(): Promise<void> {
  const request = ++requests;
  const answer: { viewer?: Viewer | null } = await fetch("/api/session")
    .then((response) => response.json())
    .catch(() => ({}));
  if (request !== requests) return;

  // Without an answer, as when offline, what was known stays.
  const next = answer.viewer === undefined ? (viewer ?? null) : answer.viewer;
  if (JSON.stringify(next) === JSON.stringify(viewer)) return;
  viewer = next;
  for (const subscriber of subscribers) subscriber();
}

function followSession(): void {
  void load();
  onSessionChange(load);
  addEventListener("online", load);
  // Tabs on other subdomains cannot announce a change.
  document.addEventListener("visibilitychange", () => document.hidden || load());
}

function subscribe(subscriber: () => void): () => void {
  if (!isFollowing) {
    isFollowing = true;
    // React's taking over the page is a long task already.
    setTimeout(followSession);
  }
  subscribers.add(subscriber);
  return () => void subscribers.delete(subscriber);
}

/** Who is signed in, for pages that are cached for everyone. `undefined` until it is known. */
export function useViewer(): Viewer | null | undefined {
  const known = useSyncExternalStore(
    subscribe,
    () => viewer,
    () => undefined,
  );
  // Much of a page depends on it, and a deferred render can be cut into short tasks.
  return useDeferredValue(known);
}
