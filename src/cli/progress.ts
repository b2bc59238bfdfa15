import { report } from "./output";

const INTERVAL_MS: number = 2000;

/** Reports a count now and then, and says nothing of work that ends quickly. */
export function progress(describe: (count: string) => string): (count: number) => void {
  let lastReport = performance.now();
  return (count) => {
    if (performance.now() - lastReport < INTERVAL_MS) return;
    lastReport = performance.now();
    report(describe(count.toLocaleString("en-US")));
  };
}
