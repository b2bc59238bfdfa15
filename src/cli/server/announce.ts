import { join } from "node:path";
import type { Settings } from "@/lib/config";
import { isLoopback } from "@/lib/settings/loopback";
import { clusterHome } from "../database/installation";
import { DEMO_EMAILS, DEMO_PASSWORD } from "../demo/accounts";
import { report } from "../output";

export function announce({ mode, host, publicUrl, dataDir, databaseUrl }: Settings): void {
  if (!databaseUrl && clusterHome(dataDir) !== join(dataDir, "postgres")) {
    report(
      `The database is kept in ${clusterHome(dataDir)}, since PostgreSQL's user cannot reach ${dataDir}.`,
    );
  }
  if (mode === "demo" && !(isLoopback(host) && isLoopback(new URL(publicUrl).hostname))) {
    report(
      "Warning: this demo can be reached from beyond loopback, and its passwords are public, the operator's too. For a real marketplace, set FUNROAD_MODE to live.",
    );
  }

  const accounts = `Demo accounts: ${Object.values(DEMO_EMAILS).join(", ")}; the password is ${DEMO_PASSWORD}`;
  console.log([`Funroad is open at ${publicUrl}`, ...(mode === "demo" ? [accounts] : [])].join("\n"));
}
