import { setTimeout as sleep } from "node:timers/promises";

/** Waits for something that happens in the background. The limit is against hanging. */
export async function until<T>(check: () => T | Promise<T>, seconds = 60): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(20)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`This never became true: ${check}`);
}
