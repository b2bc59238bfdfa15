import { type Database, db } from "../db/client";
import { demoSeed } from "./schema";

/** The demo's passwords are public, so live mode refuses such a database. */
export async function holdsDemoData(database: Database = db()): Promise<boolean> {
  return (await database.$count(demoSeed)) > 0;
}
