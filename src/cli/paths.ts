import { join } from "node:path";

/** The checkout or the installed package, which need not be the working folder. */
export const PROJECT_ROOT: string = join(import.meta.dirname, "../..");
export const MIGRATIONS_FOLDER: string = join(PROJECT_ROOT, "drizzle");
