import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { scratchFolder } from "./folders";

const S3rver = createRequire(import.meta.url)("@20minutes/s3rver");

/** s3rver on loopback with one empty bucket, and the settings that point Funroad at it. */
export async function startS3() {
  const directory = scratchFolder();
  const configureBuckets = [{ name: "funroad" }];
  const server = new S3rver({ directory, address: "127.0.0.1", port: 0, silent: true, configureBuckets });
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
