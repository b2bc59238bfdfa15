import type { Histogram, Registry } from "prom-client";
import { db } from "./db/client";
import { singleton } from "./singleton";

export type Metrics = { registry: Registry; requestDurations: Histogram<"kind" | "status"> };

type Sample = [labels: Record<string, string>, value: number];

/** Nothing during an outage, which is when the other metrics matter most. */
async function unfinishedJobs(): Promise<Sample[]> {
  const { rows } = await db()
    .$client.query<{ queue: string; state: string; jobs: number }>(`
      select name as queue, state, count(*)::int as jobs from pgboss.job
      where state in ('active', 'retry', 'failed') or (state = 'created' and start_after <= now())
      group by name, state`)
    .catch(() => ({ rows: [] }));
  return rows.map(({ jobs, ...labels }) => [labels, jobs]);
}

function poolConnections(): Sample[] {
  const { totalCount, idleCount, waitingCount } = db().$client;
  return [
    [{ state: "busy" }, totalCount - idleCount],
    [{ state: "idle" }, idleCount],
    [{ state: "waiting" }, waitingCount],
  ];
}

async function databaseUp(): Promise<Sample[]> {
  const answer = await db()
    .$client.query("select 1")
    .catch(() => undefined);
  return [[{}, answer ? 1 : 0]];
}

async function createMetrics(): Promise<Metrics> {
  const { Gauge, Histogram, Registry } = await import("prom-client");
  const registry = new Registry();

  function gauge(
    name: string,
    help: string,
    labelNames: string[],
    read: () => Sample[] | Promise<Sample[]>,
  ): void {
    new Gauge({
      name,
      help,
      labelNames,
      registers: [registry],
      async collect(): Promise<void> {
        const samples = await read();
        this.reset();
        for (const [labels, value] of samples) this.set(labels, value);
      },
    });
  }

  gauge(
    "funroad_database_connections",
    "Connections of the pool, and requests that wait for one.",
    ["state"],
    poolConnections,
  );
  gauge("funroad_database_up", "Whether the database answers.", [], databaseUp);
  gauge(
    "funroad_jobs",
    "Jobs of all instances that are due, running or failing.",
    ["queue", "state"],
    unfinishedJobs,
  );
  gauge("process_resident_memory_bytes", "Memory in use.", [], () => [[{}, process.memoryUsage.rss()]]);
  gauge("process_start_time_seconds", "When this instance started.", [], () => [
    [{}, performance.timeOrigin / 1000],
  ]);

  const requestDurations = new Histogram({
    name: "funroad_http_request_duration_seconds",
    help: "Time from a request's start to the end of its answer.",
    labelNames: ["kind", "status"],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10],
    registers: [registry],
  });
  return { registry, requestDurations };
}

export const metrics: () => Promise<Metrics> = singleton("metrics", createMetrics);
