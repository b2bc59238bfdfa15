import { rmSync } from "node:fs";
import { createCluster, startCluster, stopCluster } from "@/cli/database/cluster";
import { findInstallation } from "@/cli/database/installation";
import { freePort } from "@/cli/free-port";
import { connectTo } from "@/lib/db/connect";
import { scratchFolder } from "@/testing/folders";

/** A PostgreSQL that Funroad does not manage, and that a test can stop and start. */
export async function startPostgres() {
  const folder = scratchFolder();
  const installation = await findInstallation(folder);
  const port = freePort();
  const url = `postgres://funroad:for-tests@127.0.0.1:${port}/postgres`;

  async function start() {
    const failure = await startCluster(installation, port);
    if (failure) throw new Error(failure);
  }
  await createCluster(installation, "for-tests");
  await start();

  return {
    url,
    start,
    stop: () => stopCluster(installation),
    async query(text: string) {
      const client = await connectTo(url);
      return (await client.query(text).finally(() => client.end())).rows;
    },
    async remove() {
      await stopCluster(installation);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
