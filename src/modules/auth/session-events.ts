export type SessionChange = "signed-in" | "signed-out";
type Tab = "this" | "other";
type Listener = (change: SessionChange, tab: Tab) => void;

const CHANNEL: string = "funroad-session";

const listeners: Set<Listener> = new Set();
let channel: BroadcastChannel | undefined;

function notify(change: SessionChange, tab: Tab): void {
  for (const listener of listeners) listener(change, tab);
}

function openChannel(): BroadcastChannel {
  if (!channel) {
    channel = new BroadcastChannel(CHANNEL);
    channel.onmessage = ({ data }) => notify(data === "signed-in" ? "signed-in" : "signed-out", "other");
  }
  return channel;
}

/** Hears this tab, just before it leaves the page, and the other tabs of this origin. Returns a way to stop. */
export function onSessionChange(listener: Listener): () => void {
  openChannel();
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** A full page load follows, so that nothing of the previous person stays in memory. */
export function changeSession(change: SessionChange, destination: string): void {
  notify(change, "this");
  openChannel().postMessage(change);
  location.replace(destination);
}
