import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { getConfig } from "@/lib/config";
import { PROJECT_ROOT } from "../paths";

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

export async function startNext(
  server: Server,
  dev: boolean,
): Promise<{ handle: Handler; close: () => Promise<void> }> {
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  const app = next({ dev, dir: PROJECT_ROOT, httpServer: server, port: getConfig().port, quiet: !dev });
  await app.prepare();
  return { handle: app.getRequestHandler(), close: () => app.close() };
}
