import { formatCount } from "@/lib/counts";
import { report } from "./output";

const INTERVAL_MS: number = 1000;

/** Reports now and then, and says nothing of work that ends quickly. */
function throttled<T>(describe: (value: T) => string): (value: T) => void {
  let reportedAt = performance.now();
  return (value) => {
    if (performance.now() - reportedAt < INTERVAL_MS) return;
    reportedAt = performance.now();
    report(describe(value));
  };
}

export function stepProgress(): (step: string) => void {
  return throttled((step: string) => step);
}

export function countProgress(describe: (count: string) => string): (count: number) => void {
  return throttled((count: number) => describe(formatCount(count)));
}
