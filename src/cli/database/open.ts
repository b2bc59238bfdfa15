import { existsSync } from "node:fs";
import type { Settings } from "@/lib/config";
import { openEmbeddedDatabase } from "./embedded";
import { clusterHome } from "./installation";

/** The address of the external database, or of the embedded one, which then runs until this is disposed of. */
export async function openDatabase(settings: Settings): Promise<{ url: string } & AsyncDisposable> {
  const { url, release } = settings.databaseUrl
    ? { url: settings.databaseUrl, release: async (): Promise<void> => {} }
    : await openEmbeddedDatabase(settings.dataDir);
  return { url, [Symbol.asyncDispose]: release };
}

/** False where opening the database would first have to create it. */
export function databaseExists({ databaseUrl, dataDir }: Settings): boolean {
  return databaseUrl !== undefined || existsSync(clusterHome(dataDir));
}
