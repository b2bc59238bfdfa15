import type { Context, Next } from "hono";
import { AppError } from "@/lib/errors";
import { requireSignedIn } from "@/modules/auth/server/session";
import type { Tenant } from "@/modules/tenants/schema";
import { requireTenantByKey } from "@/modules/tenants/server/api-keys";
import { requireOwnedTenant } from "@/modules/tenants/server/tenants";
import { refusal } from "./router";

const shopOfRequest: WeakMap<Context, Tenant> = new WeakMap();

/** For the dashboard's routes: the shop of `:slug`, if it belongs to whoever is signed in. */
export async function requireOwnShop(context: Context): Promise<Tenant> {
  const viewer = await requireSignedIn(context.req.raw.headers);
  return requireOwnedTenant(viewer.id, context.req.param("slug") ?? "");
}

/** The shop of the request's `Authorization: Bearer` key. */
export async function requireKeyShop(context: Context): Promise<Tenant> {
  const known = shopOfRequest.get(context);
  if (known) return known;

  const key = /^Bearer +(\S+)$/i.exec(context.req.header("authorization") ?? "")?.[1];
  if (!key)
    throw new AppError(401, "unauthorized", "Send a seller's API key as `Authorization: Bearer KEY`.");
  const shop = await requireTenantByKey(key);
  shopOfRequest.set(context, shop);
  return shop;
}

async function checkKey(context: Context, next: Next): Promise<void> {
  await requireKeyShop(context);
  await next();
}

/** What every seller route shares. The key is checked before the body is read. */
export const SELLER_ROUTE: {
  tags: string[];
  security: Record<string, string[]>[];
  middleware: typeof checkKey;
} = { tags: ["Seller"], security: [{ sellerKey: [] }], middleware: checkKey };

export const BAD_KEY: ReturnType<typeof refusal> = refusal("The API key is missing, unknown or revoked");
