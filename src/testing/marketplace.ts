import { afterAll, beforeAll, setDefaultTimeout } from "bun:test";
import { rmSync } from "node:fs";
import { createApi } from "@/api/app";
import { JOBS } from "@/cli/jobs";
import { openMarketplace } from "@/cli/marketplace";
import { getConfig, readSettings } from "@/lib/config";
import { jobQueue } from "@/lib/jobs/queue";
import { runBatch } from "@/lib/jobs/worker";
import { createTestDatabase } from "./database";
import { scratchFolder } from "./folders";

/**
 * Gives the tests of a file, or of one `describe`, an empty marketplace: its own database, uploads and sandbox, and
 * the API on a loopback port, so that webhooks arrive. No worker runs; call `runJobs`.
 */
export function setUpMarketplace(environment: Record<string, string> = {}) {
  // A limit against hanging, not a measure of speed. It lasts for the calling file.
  setDefaultTimeout(120_000);
  const stack = new AsyncDisposableStack();

  beforeAll(async () => {
    const folder = scratchFolder();
    stack.defer(() => rmSync(folder, { recursive: true, force: true }));
    const server = Bun.serve({ hostname: "127.0.0.1", port: 0, idleTimeout: 0, fetch: createApi().fetch });
    const settings = readSettings({
      PORT: String(server.port),
      FUNROAD_DATA: folder,
      DATABASE_URL: await createTestDatabase(),
      FUNROAD_RATE_LIMITS: "off",
      FUNROAD_LOG_LEVEL: process.env.FUNROAD_LOG_LEVEL ?? "error",
      ...environment,
    });
    stack.use(await openMarketplace(settings, "serve"));
    stack.defer(() => server.stop(true));
  });

  afterAll(async () => {
    await stack.disposeAsync();
    globalThis.funroadPublicSettings = undefined;
  });
}

/** Calls the API over HTTP. With `json` the method defaults to POST. */
export function callApi(path: string, { json, ...init }: RequestInit & { json?: unknown } = {}) {
  const body = json === undefined ? {} : { method: "POST", body: JSON.stringify(json) };
  const headers = { ...(json !== undefined && { "content-type": "application/json" }), ...init.headers };
  return fetch(`http://127.0.0.1:${getConfig().port}${path}`, {
    redirect: "manual",
    ...body,
    ...init,
    headers,
  });
}

/**
 * Runs every waiting job, and those that they add, without waiting out a retry's delay. A job that fails is tried
 * once per call. Returns the failures.
 */
export async function runJobs() {
  const boss = jobQueue();
  const failures = [];
  for (let busy = true; busy; ) {
    busy = false;
    for (const job of JOBS) {
      const batch = await boss.fetch<never>(job.name, { batchSize: 8, ignoreStartAfter: true });
      busy ||= batch.length > 0;
      for (const result of await runBatch(job, batch)) {
        if (result.status === "completed") await boss.complete(job.name, result.id);
        else failures.push({ job: job.name, ...result });
      }
    }
  }
  for (const { job, id, output } of failures) await boss.fail(job, id, output);
  return failures;
}
