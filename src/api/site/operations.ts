import { timingSafeEqual } from "hono/utils/buffer";
import { getConfig } from "@/lib/config";
import { AppError, notFoundError } from "@/lib/errors";
import { metrics } from "@/lib/metrics";
import { isServedHostname } from "@/modules/tenants/server/own-domains";
import { createRouter, type Router } from "../router";

export const operationRoutes: Router = createRouter();

operationRoutes.get("/api/metrics", async (context) => {
  const { metricsToken } = getConfig();
  if (!metricsToken) throw notFoundError("route");
  if (!(await timingSafeEqual(context.req.header("authorization") ?? "", `Bearer ${metricsToken}`))) {
    throw new AppError(401, "unauthorized", "Send FUNROAD_METRICS_TOKEN as a bearer token.");
  }
  const { registry } = await metrics();
  const headers = { "content-type": registry.contentType, "cache-control": "no-store" };
  return context.body(await registry.metrics(), 200, headers);
});

/** Caddy asks here before it gets a certificate for a name. */
operationRoutes.get("/api/domains/ask", async (context) => {
  const domain = context.req.query("domain")?.toLowerCase() ?? "";
  if (!(await isServedHostname(domain))) throw notFoundError("domain");
  return context.json({ domain }, 200, { "cache-control": "no-store" });
});
