import type { Context, Next } from "hono";

const PREFLIGHT_HEADERS: Record<string, string> = {
  "access-control-allow-origin": "*",
  "access-control-allow-methods": "GET, POST",
  "access-control-allow-headers": "content-type, idempotency-key",
  "access-control-max-age": "86400",
};

/** Any site may call the public routes, without credentials. A seller's key has no place in a browser. */
export async function allowAnySite(context: Context, next: Next): Promise<Response | undefined> {
  const isPublic = !context.req.path.startsWith("/api/v1/seller/");
  if (isPublic && context.req.method === "OPTIONS") return context.body(null, 204, PREFLIGHT_HEADERS);
  await next();
  if (isPublic) context.res.headers.set("access-control-allow-origin", "*");
  return undefined;
}
