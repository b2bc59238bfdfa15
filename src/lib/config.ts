import { resolve } from "node:path";
import { z } from "zod";
import { CURRENCIES } from "./currencies";
import { AppError } from "./errors";
import type { PublicSettings } from "./public-settings";
import { singleton } from "./singleton";

export type Settings = PublicSettings & {
  port: number;
  host: string;
  dataDir: string;
  feeBasisPoints: number;
  rateLimits: boolean;
  logLevel: string;
  databaseUrl: string | undefined;
  secret: string | undefined;
  stripeSecretKey: string | undefined;
  stripeWebhookSecret: string | undefined;
  stripeConnectWebhookSecret: string | undefined;
  /** Where the Stripe SDK is pointed instead of at Stripe. */
  sandboxUrl: string | undefined;
  smtpUrl: string | undefined;
  mailFrom: string;
};

/** The settings, completed with what the launcher generated or started. */
export type Config = Settings & { databaseUrl: string; secret: string };

type Environment = Record<string, string | undefined>;

function isLocale(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length === 1;
  } catch {
    return false;
  }
}

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

const environmentSchema = z.object({
  FUNROAD_MODE: z.enum(["demo", "live"], "demo or live").default("demo"),
  PORT: z
    .string()
    .refine((port) => /^\d+$/.test(port) && +port >= 1 && +port <= 65_535, "a number from 1 to 65535")
    .default("3000"),
  HOST: z.string().default("127.0.0.1"),
  PUBLIC_URL: z.string().refine(isOrigin, "an address with no path, such as https://example.com").optional(),
  FUNROAD_DATA: z.string().default(".funroad"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "an address such as postgres://user:password@host/funroad")
    .optional(),
  FUNROAD_CURRENCY: z
    .string()
    .toUpperCase()
    .refine((code) => Object.hasOwn(CURRENCIES, code), `one of ${Object.keys(CURRENCIES).join(", ")}`)
    .default("USD"),
  FUNROAD_LOCALE: z.string().refine(isLocale, "a language tag such as en-US").default("en-US"),
  FUNROAD_FEE_PERCENT: z
    .string()
    .refine((fee) => /^\d+(\.\d\d?)?$/.test(fee) && +fee <= 100, "a number from 0 to 100, such as 7.5")
    .default("10"),
  FUNROAD_SHOP_URLS: z.enum(["path", "subdomain"], "path or subdomain").default("path"),
  FUNROAD_RATE_LIMITS: z.enum(["on", "off"], "on or off").default("on"),
  FUNROAD_LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], "debug, info, warn, error or silent")
    .default("warn"),
  FUNROAD_SECRET: z.string().min(32, "32 or more random characters").optional(),
  FUNROAD_SANDBOX_URL: z.string().refine(isOrigin, "an address such as http://127.0.0.1:4242").optional(),
  FUNROAD_MAIL_FROM: z.string().optional(),
  STRIPE_SECRET_KEY: z.string().optional(),
  STRIPE_WEBHOOK_SECRET: z.string().optional(),
  STRIPE_CONNECT_WEBHOOK_SECRET: z.string().optional(),
  SMTP_URL: z
    .string()
    .regex(/^smtps?:\/\//, "an address such as smtps://user:password@host")
    .optional(),
});

export function readSettings(environment: Environment = process.env): Settings {
  const given = Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]);
  const parsed = environmentSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    const advice = parsed.error.issues.map((issue) => `Set ${String(issue.path[0])} to ${issue.message}.`);
    throw new AppError(422, "bad_setting", advice.join(" "));
  }

  const env = parsed.data;
  const publicUrl = new URL(env.PUBLIC_URL ?? `http://localhost:${env.PORT}`);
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
    logLevel: env.FUNROAD_LOG_LEVEL,
    secret: env.FUNROAD_SECRET,
    stripeSecretKey: env.STRIPE_SECRET_KEY,
    stripeWebhookSecret: env.STRIPE_WEBHOOK_SECRET,
    stripeConnectWebhookSecret: env.STRIPE_CONNECT_WEBHOOK_SECRET,
    sandboxUrl: env.FUNROAD_SANDBOX_URL,
    smtpUrl: env.SMTP_URL,
    mailFrom: env.FUNROAD_MAIL_FROM ?? `Funroad <no-reply@${publicUrl.hostname}>`,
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
