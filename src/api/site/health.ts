import { db } from "@/lib/db/client";
import { createRouter, type Router } from "../router";

export const healthRoutes: Router = createRouter();

healthRoutes.get("/api/health", async (context) => {
  await db().$client.query("select 1");
  return context.json({ status: "ok" }, 200, { "cache-control": "no-store" });
});
