import { createHmac } from "node:crypto";
import { readFileSync } from "node:fs";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { join } from "node:path";
import { getConfig, localOrigin } from "@/lib/config";
import { PROJECT_ROOT } from "../paths";

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

/** The config as the build resolved it. Reading next.config.ts again would load Next's compiler. */
function builtConfig(): string {
  const { config } = JSON.parse(readFileSync(join(PROJECT_ROOT, ".next/required-server-files.json"), "utf8"));
  // The build makes this path relative, and Next would then look for it from the working folder.
  return JSON.stringify({ ...config, cacheHandler: join(PROJECT_ROOT, ".next", config.cacheHandler) });
}

export async function startNext(
  server: Server,
  dev: boolean,
): Promise<{ handle: Handler; close: () => Promise<void> }> {
  const config = getConfig();
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: createHmac("sha256", config.secret)
      .update("actions")
      .digest("base64"),
    // Where Next fetches the page that a server action redirects to.
    __NEXT_PRIVATE_ORIGIN: localOrigin(config),
    ...(!dev && { __NEXT_PRIVATE_STANDALONE_CONFIG: builtConfig() }),
  });
  const { default: next } = await import("next");
  const app = next({ dev, dir: PROJECT_ROOT, httpServer: server, port: config.port, quiet: !dev });
  await app.prepare();
  return { handle: app.getRequestHandler(), close: () => app.close() };
}
