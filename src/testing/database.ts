import { rmSync } from "node:fs";
import { Client } from "pg";
import { openEmbeddedDatabase } from "@/cli/database/embedded";
import { newId } from "@/lib/ids";
import { scratchFolder } from "./folders";

let server: ReturnType<typeof startServer> | undefined;

async function startServer() {
  const folder = scratchFolder();
  return { folder, ...(await openEmbeddedDatabase(folder)) };
}

/** The address of a new, empty database on a real PostgreSQL that the whole run shares. */
export async function createTestDatabase(options = "") {
  server ??= startServer();
  const url = new URL((await server).url);
  const client = new Client({ connectionString: url.href });
  await client.connect();
  url.pathname = `/test_${newId()}`;
  await client.query(`create database ${url.pathname.slice(1)} ${options}`);
  await client.end();
  return url.href;
}

export async function stopTestServer() {
  if (!server) return;
  const { folder, release } = await server;
  server = undefined;
  await release();
  rmSync(folder, { recursive: true, force: true });
}
