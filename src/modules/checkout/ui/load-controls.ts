import { startTransition, useEffect, useState, useSyncExternalStore } from "react";
import type { CONTROLS } from "./controls";

let isLoaded: boolean = false;
const waiting: (() => void)[] = [];

export async function loadControls(): Promise<typeof CONTROLS> {
  const module = await import("./controls");
  isLoaded = true;
  return module.CONTROLS;
}

function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

async function giveTurns(): Promise<void> {
  await nextTask();
  // A load that fails is tried again by the control itself, which then reports it.
  await loadControls().catch(() => {});
  while (waiting[0]) {
    await nextTask();
    startTransition(waiting[0]);
    waiting.shift();
  }
}

function subscribeToNothing(): () => void {
  return () => {};
}

/**
 * Whether a control may take its skeleton's place. On a first load they do so one by one, from the top of the page,
 * since dozens at once would freeze a slow phone. On later pages they are there from the start.
 */
export function useControlTurn(): boolean {
  const [hasTurn, setHasTurn] = useState(false);
  const isReady = useSyncExternalStore(
    subscribeToNothing,
    () => isLoaded,
    () => false,
  );

  useEffect(() => {
    if (waiting.push(() => setHasTurn(true)) === 1) void giveTurns();
  }, []);

  return hasTurn || isReady;
}
