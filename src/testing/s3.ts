import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { scratchFolder } from "./folders";

const require = createRequire(import.meta.url);
const S3rver = require("@20minutes/s3rver");
const fs = require("node:fs");

function withSortedFolders(list: () => unknown) {
  const { readdirSync } = fs;
  fs.readdirSync = (folder: string) => readdirSync(folder).sort();
  try {
    return list();
  } finally {
    fs.readdirSync = readdirSync;
  }
}

/** s3rver on loopback with one empty bucket, and the settings that point Funroad at it. */
export async function startS3() {
  const directory = scratchFolder();
  const configureBuckets = [{ name: "funroad" }];
  const server = new S3rver({ directory, address: "127.0.0.1", port: 0, silent: true, configureBuckets });
  // It pages through keys in the order of a folder's entries, which Node sorts and Bun does not.
  const { listObjects } = server.store;
  server.store.listObjects = (...args: unknown[]) =>
    withSortedFolders(() => listObjects.apply(server.store, args));
  const { port } = await server.run();

  return {
    environment: {
      S3_ENDPOINT: `http://127.0.0.1:${port}`,
      S3_BUCKET: "funroad",
      S3_ACCESS_KEY_ID: "S3RVER",
      S3_SECRET_ACCESS_KEY: "S3RVER",
    },
    async stop() {
      server.httpServer.closeAllConnections();
      await server.close().catch(() => {});
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
