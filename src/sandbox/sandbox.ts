import type { Pool } from "pg";
import type { Courier } from "./events/courier";
import type { Faults } from "./faults";

/** One running sandbox. Its objects and events are in the database, which others may share. */
export type Sandbox = {
  pool: Pool;
  origin: string;
  locale: string;
  currency: string;
  courier: Courier;
  faults: Faults;
  /** The idempotency keys of the requests that are running now. */
  keysInUse: Set<string>;
};
