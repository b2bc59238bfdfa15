import { resolve } from "node:path";
import { AppError } from "./errors";
import type { PublicSettings } from "./public-settings";
import { conflictsIn } from "./settings/conflicts";
import { type Environment, environmentSchema } from "./settings/environment";
import { singleton } from "./singleton";
import type { S3Settings } from "./storage/types";

export type Settings = PublicSettings & {
  port: number;
  host: string;
  dataDir: string;
  feeBasisPoints: number;
  rateLimits: boolean;
  trustedProxies: string[];
  dnsServers: string[];
  logLevel: string;
  metricsToken: string | undefined;
  databaseUrl: string | undefined;
  secret: string | undefined;
  stripeSecretKey: string | undefined;
  stripeWebhookSecret: string | undefined;
  stripeConnectWebhookSecret: string | undefined;
  /** Where the Stripe SDK is pointed instead of at Stripe. */
  sandboxUrl: string | undefined;
  smtpUrl: string | undefined;
  mailFrom: string;
  s3: S3Settings | undefined;
};

/** The settings, completed with what the launcher generated or started. */
export type Config = Settings & { databaseUrl: string; secret: string };

function parseEnvironment(environment: Record<string, string | undefined>): Environment {
  const given = Object.fromEntries(
    Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]),
  );
  const parsed = environmentSchema.safeParse(given);
  const advice = [
    ...(parsed.error?.issues ?? []).map((issue) => `Set ${String(issue.path[0])} to ${issue.message}.`),
    ...conflictsIn(given),
  ];
  if (!parsed.success || advice.length > 0) throw new AppError(422, "bad_setting", advice.join(" "));
  return parsed.data;
}

function s3Settings(env: Environment): S3Settings | undefined {
  const { S3_BUCKET: bucket, S3_ACCESS_KEY_ID: accessKeyId, S3_SECRET_ACCESS_KEY: secretAccessKey } = env;
  if (!bucket || !accessKeyId || !secretAccessKey) return undefined;
  const endpoint = env.S3_ENDPOINT?.replace(/\/+$/, "") ?? `https://s3.${env.S3_REGION}.amazonaws.com`;
  return { bucket, accessKeyId, secretAccessKey, endpoint, region: env.S3_REGION };
}

export function readSettings(environment: Record<string, string | undefined> = process.env): Settings {
  const env = parseEnvironment(environment);
  const defaultHost = env.FUNROAD_SHOP_URLS === "subdomain" ? "funroad.localhost" : "localhost";
  const publicUrl = new URL(env.PUBLIC_URL ?? `http://${defaultHost}:${env.PORT}`);
  return {
    mode: env.FUNROAD_MODE,
    port: Number(env.PORT),
    host: env.HOST,
    publicUrl: publicUrl.origin,
    dataDir: resolve(env.FUNROAD_DATA),
    databaseUrl: env.DATABASE_URL,
    currency: env.FUNROAD_CURRENCY,
    locale: env.FUNROAD_LOCALE,
    feeBasisPoints: Math.round(Number(env.FUNROAD_FEE_PERCENT) * 100),
    shopUrls: env.FUNROAD_SHOP_URLS,
    rateLimits: env.FUNROAD_RATE_LIMITS === "on",
    trustedProxies: env.FUNROAD_TRUSTED_PROXIES,
    dnsServers: env.FUNROAD_DNS_SERVERS,
    logLevel: env.FUNROAD_LOG_LEVEL ?? (env.FUNROAD_MODE === "live" ? "info" : "warn"),
    metricsToken: env.FUNROAD_METRICS_TOKEN,
    secret: env.FUNROAD_SECRET,
    stripeSecretKey: env.STRIPE_SECRET_KEY,
    stripeWebhookSecret: env.STRIPE_WEBHOOK_SECRET,
    stripeConnectWebhookSecret: env.STRIPE_CONNECT_WEBHOOK_SECRET,
    sandboxUrl: env.FUNROAD_SANDBOX_URL,
    smtpUrl: env.SMTP_URL,
    mailFrom: env.FUNROAD_MAIL_FROM ?? `Funroad <no-reply@${publicUrl.hostname}>`,
    s3: s3Settings(env),
  };
}

const holder: () => { config?: Config } = singleton("config", () => ({}));

export function setConfig(config: Config): void {
  holder().config = config;
  const { mode, publicUrl, shopUrls, currency, locale } = config;
  globalThis.funroadPublicSettings = { mode, publicUrl, shopUrls, currency, locale };
}

export function getConfig(): Config {
  const { config } = holder();
  if (!config) throw new Error("Funroad's settings are not loaded. Start it with `funroad start`.");
  return config;
}

/** The build has no database, and the pages that it renders are never served. */
export function isBuilding(): boolean {
  return process.env.NEXT_PHASE === "phase-production-build";
}

/** Where this process reaches itself, without passing through a proxy. */
export function localOrigin({ host, port }: Settings): string {
  const address = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${address.includes(":") ? `[${address}]` : address}:${port}`;
}
