import { createPool, type Database, drizzleOn } from "@/lib/db/client";
import { singleton } from "@/lib/singleton";

// A facet holds one product or a million, so no estimate of it can be trusted. The statements say how they are to be
// run, and these settings leave the planner no other way and no need to plan twice.
const PLANNER_SETTINGS: string[] = [
  "plan_cache_mode=force_generic_plan",
  "enable_sort=off",
  "enable_seqscan=off",
  "enable_bitmapscan=off",
  "enable_hashjoin=off",
  "enable_mergejoin=off",
  "enable_memoize=off",
  "max_parallel_workers_per_gather=0",
  "jit=off",
];

/** Lists have connections of their own, which also keeps a rush of searches from holding up checkouts. */
export const listPool: () => Database = singleton(
  "list-pool",
  () =>
    drizzleOn(createPool({ max: 4, options: PLANNER_SETTINGS.map((setting) => `-c ${setting}`).join(" ") })),
  (database) => database.$client.end(),
);
