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

/** Fills an empty database with the demo, once. A database that holds anything else is left alone. */
export async function seedDemoOnce(report: (progress: string) => void): Promise<void> {
  const lock = await db().$client.connect();
  try {
    // Instances that start together take turns, and a process that is killed gives the lock up.
    await lock.query("select pg_advisory_lock(hashtext('funroad.demo'))");
    if (!(await isWanted())) return;

    report("Adding the demo shops…");
    if (!(await holdsDemoData())) await db().insert(demoSeed).values({ startedAt: new Date() });
    await (await import("./fill-demo")).fillDemo();
    await db().update(demoSeed).set({ finishedAt: new Date() });
  } finally {
    // Closing the connection releases the lock.
    lock.release(true);
  }
}
