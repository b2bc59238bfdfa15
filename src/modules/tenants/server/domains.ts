import { Resolver } from "node:dns/promises";
import { and, eq, isNotNull, ne } from "drizzle-orm";
import { z } from "zod";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { AppError, notFoundError } from "@/lib/errors";
import { newToken } from "@/lib/ids";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { parseInput } from "@/lib/validation";
import { hostnameSchema } from "../hostname";
import { shopDomains } from "../schema";
import { OWN_DOMAINS_PATH } from "./own-domains";

export type ShopDomain = typeof shopDomains.$inferSelect;

const CHECKS: RateLimit = { name: "domain-check", max: 60, seconds: 600 };

/** The TXT record that proves the domain to be the shop's. */
export function proofRecord({ hostname, proof }: ShopDomain): { name: string; value: string } {
  return { name: `_funroad.${hostname}`, value: `funroad-verification=${proof}` };
}

export async function findDomain(tenantId: string): Promise<ShopDomain | undefined> {
  const [domain] = await db().select().from(shopDomains).where(eq(shopDomains.tenantId, tenantId));
  return domain;
}

function isMarketplaces(hostname: string): boolean {
  const { publicUrl, shopUrls } = getConfig();
  const marketplace = new URL(publicUrl).hostname;
  return hostname === marketplace || (shopUrls === "subdomain" && hostname.endsWith(`.${marketplace}`));
}

const requestSchema = z.object({
  hostname: hostnameSchema.refine(
    (name) => !isMarketplaces(name),
    "That address belongs to the marketplace.",
  ),
});

export async function requestDomain(tenantId: string, input: unknown): Promise<void> {
  const { hostname } = parseInput(requestSchema, input);
  await db().insert(shopDomains).values({ tenantId, hostname, proof: newToken() }).onConflictDoNothing();
  if ((await findDomain(tenantId))?.hostname !== hostname) {
    throw new AppError(409, "has_domain", "This shop already has a domain. Remove that one first.");
  }
}

async function readTextRecords(name: string): Promise<string[]> {
  const resolver = new Resolver({ timeout: 3000, tries: 2 });
  const { dnsServers } = getConfig();
  if (dnsServers.length > 0) resolver.setServers(dnsServers);
  const records = await resolver.resolveTxt(name).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOTFOUND" || error.code === "ENODATA") return [];
    throw new AppError(503, "dns_unavailable", "The domain's name servers did not answer. Try again soon.");
  });
  return records.map((parts) => parts.join("").trim());
}

/** A domain that has changed hands goes to the shop that proved it last. */
export async function verifyDomain(tenantId: string): Promise<void> {
  await enforceRateLimit(CHECKS, tenantId);
  const domain = await findDomain(tenantId);
  if (!domain) throw notFoundError("domain");

  const { name, value } = proofRecord(domain);
  if (!(await readTextRecords(name)).includes(value)) {
    const message = `${name} does not have that TXT record yet. A change to DNS can take an hour to show.`;
    throw new AppError(409, "not_proven", message);
  }

  await transaction(async (tx) => {
    const sameName = eq(shopDomains.hostname, domain.hostname);
    await tx
      .update(shopDomains)
      .set({ verifiedAt: null, proof: newToken() })
      .where(and(sameName, isNotNull(shopDomains.verifiedAt), ne(shopDomains.tenantId, tenantId)));
    await tx
      .update(shopDomains)
      .set({ verifiedAt: new Date() })
      .where(and(sameName, eq(shopDomains.tenantId, tenantId)));
    await invalidatePages(tx, [OWN_DOMAINS_PATH]);
  });
}

export function removeDomain(tenantId: string): Promise<void> {
  return transaction(async (tx) => {
    await tx.delete(shopDomains).where(eq(shopDomains.tenantId, tenantId));
    await invalidatePages(tx, [OWN_DOMAINS_PATH]);
  });
}
