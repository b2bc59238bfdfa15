import type { Server } from "node:http";
import { getConfig } from "@/lib/config";
import { log } from "@/lib/log";
import { metrics } from "@/lib/metrics";
import { CLIENT_ADDRESS_HEADER } from "@/lib/rate-limit/rate-limit";
import { redactPath } from "@/lib/redact";
import { isApiPath } from "./notices";

/** Logs and times each request. Where neither is asked for, a request costs nothing more. */
export async function observeRequests(server: Server): Promise<void> {
  const durations = getConfig().metricsToken ? (await metrics()).requestDurations : undefined;
  if (!durations && !log().isLevelEnabled("info")) return;

  server.prependListener("request", (request, response) => {
    const { method, url = "" } = request;
    const began = performance.now();
    response.once("close", () => {
      const ms = performance.now() - began;
      const status = response.statusCode;
      durations?.observe({ kind: isApiPath(url) ? "api" : "page", status }, ms / 1000);

      const requestId = response.getHeader("x-request-id");
      const client = request.headers[CLIENT_ADDRESS_HEADER];
      log().info({ requestId, method, path: redactPath(url), status, ms: Math.round(ms), client }, "Request");
    });
  });
}
