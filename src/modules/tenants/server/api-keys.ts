import { createHash } from "node:crypto";
import { and, desc, eq, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { AppError, notFoundError } from "@/lib/errors";
import { newId, newToken } from "@/lib/ids";
import { apiKeys, type Tenant, tenants } from "../schema";

export type ApiKey = Omit<typeof apiKeys.$inferSelect, "hash" | "tenantId">;

const USE_IS_NOTED_EVERY_MS: number = 60_000;

// A key is 192 random bits, so a slow password hash would add nothing.
function hashOf(key: string): string {
  return createHash("sha256").update(key).digest("hex");
}

/** Returns the key itself, which cannot be read again. */
export async function createApiKey(tenantId: string, name: string): Promise<string> {
  const key = `funroad_${newToken()}`;
  await db()
    .insert(apiKeys)
    .values({ id: newId(), tenantId, name, hash: hashOf(key), ending: key.slice(-4) });
  return key;
}

export function listApiKeys(tenantId: string): Promise<ApiKey[]> {
  return db()
    .select({
      id: apiKeys.id,
      name: apiKeys.name,
      ending: apiKeys.ending,
      lastUsedAt: apiKeys.lastUsedAt,
      createdAt: apiKeys.createdAt,
    })
    .from(apiKeys)
    .where(eq(apiKeys.tenantId, tenantId))
    .orderBy(desc(apiKeys.id));
}

export async function revokeApiKey(tenantId: string, id: string): Promise<void> {
  const revoked = await db()
    .delete(apiKeys)
    .where(and(eq(apiKeys.id, id), eq(apiKeys.tenantId, tenantId)))
    .returning({ id: apiKeys.id });
  if (revoked.length === 0) throw notFoundError("key");
}

/** The shop that a key opens. The keys of a shop whose owner deleted their account open nothing. */
export async function requireTenantByKey(key: string): Promise<Tenant> {
  const [found] = await db()
    .select({ id: apiKeys.id, lastUsedAt: apiKeys.lastUsedAt, shop: tenants })
    .from(apiKeys)
    .innerJoin(tenants, eq(tenants.id, apiKeys.tenantId))
    .where(eq(apiKeys.hash, hashOf(key)));
  if (!found?.shop.ownerId)
    throw new AppError(401, "unauthorized", "This API key is unknown or was revoked.");

  if (Date.now() - (found.lastUsedAt?.getTime() ?? 0) > USE_IS_NOTED_EVERY_MS) {
    await db().update(apiKeys).set({ lastUsedAt: sql`now()` }).where(eq(apiKeys.id, found.id));
  }
  return found.shop;
}
