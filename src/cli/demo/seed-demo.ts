import { join } from "node:path";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { holdsDemoData } from "@/lib/demo/holds-demo-data";
import { demoSeed } from "@/lib/demo/schema";
import { users } from "@/modules/auth/schema";
import { tenants } from "@/modules/tenants/schema";

async function isWanted(): Promise<boolean> {
  const [seed] = await db().select().from(demoSeed);
  if (seed) return seed.finishedAt === null;
  const [user] = await db().select({ id: users.id }).from(users).limit(1);
  const [shop] = await db().select({ id: tenants.id }).from(tenants).limit(1);
  return !user && !shop;
}

/** Drawing the covers takes over 100 MB, which a server would never give back. */
async function fillInOwnProcess(): Promise<void> {
  const script = join(import.meta.dirname, "fill-process.ts");
  // Detached, so that Ctrl-C reaches this process alone, which then ends the other by exiting.
  const child = Bun.spawn([process.execPath, "--no-env-file", script], {
    stdin: "pipe",
    stderr: "inherit",
    detached: true,
  });
  child.stdin.write(`${JSON.stringify(getConfig())}\n`);
  await child.stdin.flush();
  const complaint = await new Response(child.stdout).text();
  if ((await child.exited) !== 0) throw new Error(`The demo could not be added. ${complaint}`);
}

/** Fills an empty database with the demo, once. A database that holds anything else is left alone. */
export async function seedDemoOnce(report: (progress: string) => void): Promise<void> {
  const lock = await db().$client.connect();
  try {
    // Instances that start together take turns, and a process that is killed gives the lock up.
    await lock.query("select pg_advisory_lock(hashtext('funroad.demo'))");
    if (!(await isWanted())) return;

    report("Adding the demo shops…");
    if (!(await holdsDemoData())) await db().insert(demoSeed).values({ startedAt: new Date() });
    await fillInOwnProcess();
    await db().update(demoSeed).set({ finishedAt: new Date() });
  } finally {
    // Closing the connection releases the lock.
    lock.release(true);
  }
}
