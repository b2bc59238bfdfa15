import type Stripe from "stripe";
import { getConfig } from "@/lib/config";
import { AppError } from "@/lib/errors";
import { fetchDirectly } from "@/lib/fetch-directly";
import { singleton } from "@/lib/singleton";

const TIMEOUT_MS: number = 8000;

function addressOf(sandboxUrl: string): Pick<Stripe.StripeConfig, "host" | "port" | "protocol"> {
  const { hostname, port, protocol } = new URL(sandboxUrl);
  return protocol === "https:"
    ? { host: hostname, port: port || 443, protocol: "https" }
    : { host: hostname, port: port || 80, protocol: "http" };
}

async function createClient(): Promise<Stripe> {
  const { stripeSecretKey, sandboxUrl } = getConfig();
  if (!stripeSecretKey) throw new AppError(503, "bad_setting", "Set STRIPE_SECRET_KEY to take payments.");

  // Loaded on first use: most commands, and a start, never call Stripe.
  const sdk = await import("stripe");
  return new sdk.default(stripeSecretKey, {
    timeout: TIMEOUT_MS,
    maxNetworkRetries: 1,
    telemetry: false,
    // Next replaces the global `fetch` with one that can cache.
    httpClient: sdk.default.createFetchHttpClient(sandboxUrl ? fetchDirectly : Bun.fetch),
    ...(sandboxUrl && addressOf(sandboxUrl)),
  });
}

export const stripeClient: () => Promise<Stripe> = singleton("stripe", createClient);

/** Stripe gives a related object as its ID, or whole where it was expanded. */
export function idOf(related: string | { id: string } | null | undefined): string | null {
  return typeof related === "string" ? related : (related?.id ?? null);
}

export function dateOf(seconds: number): Date {
  return new Date(seconds * 1000);
}
