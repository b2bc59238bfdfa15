/** One unit of work. It throws when an answer is wrong. */
export type Task = (sequence: number) => Promise<unknown>;

export type Measurement = {
  done: number;
  failed: number;
  seconds: number;
  perSecond: number;
  p95: number;
};

export type Load = { clients: number; seconds: number; atMost?: number };

let sequence: number = 0;

function p95Of(times: number[]): number {
  return Float64Array.from(times).sort()[Math.floor(times.length * 0.95)] ?? Number.NaN;
}

/** Each client starts its next task when its last one ends. Times are in milliseconds. */
export async function measure(
  task: Task,
  { clients, seconds, atMost = Infinity }: Load,
): Promise<Measurement> {
  const times: number[] = [];
  const start = performance.now();
  let started = 0;
  let failed = 0;

  async function client(): Promise<void> {
    while (performance.now() - start < seconds * 1000 && started++ < atMost) {
      const began = performance.now();
      try {
        await task(sequence++);
        times.push(performance.now() - began);
      } catch (error) {
        if (failed++ === 0) console.error(`A task failed: ${error}`);
        process.exitCode = 1;
      }
    }
  }
  await Promise.all(Array.from({ length: clients }, client));

  const elapsed = (performance.now() - start) / 1000;
  return {
    done: times.length,
    failed,
    seconds: elapsed,
    perSecond: times.length / elapsed,
    p95: p95Of(times),
  };
}

/** Lets compilers, pools and caches settle first. */
export async function measureWarm(task: Task, load: Load): Promise<Measurement> {
  await measure(task, { ...load, seconds: load.seconds * 0.3 });
  return measure(task, load);
}

/**
 * The p95 of each task for one client, after as many rounds again to warm up. The tasks take turns request by request,
 * so that a machine whose speed drifts slows them all alike.
 */
export async function p95sInTurn(tasks: Task[], rounds: number): Promise<number[]> {
  const runs = tasks.map((task) => ({ task, times: [] as number[] }));
  for (let round = 0; round < 2 * rounds; round++) {
    const turn = sequence++;
    for (const { task, times } of runs) {
      const began = performance.now();
      await task(turn);
      times.push(performance.now() - began);
    }
  }
  return runs.map(({ times }) => p95Of(times.slice(rounds)));
}

export function check(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new Error(complaint);
}

export async function readJson<Body>(request: Promise<Response>, status: number = 200): Promise<Body> {
  const response = await request;
  if (response.status !== status)
    throw new Error(`${response.status} from ${response.url}: ${await response.text()}`);
  return response.json();
}
