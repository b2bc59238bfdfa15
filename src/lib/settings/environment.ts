import { isIP } from "node:net";
import { z } from "zod";
import { CURRENCIES } from "../currencies";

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

function isNetwork(text: string): boolean {
  const [, address = "", prefix = "0"] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(prefix) <= (isIP(address) === 4 ? 32 : 128);
}

function isSocketAddress(text: string): boolean {
  const hostname = URL.parse(`dns://${text}`)?.hostname ?? "";
  return isIP(text) !== 0 || isIP(hostname.replace(/^\[|\]$/g, "")) !== 0;
}

function listOf(isItem: (item: string) => boolean, advice: string): z.ZodType<string[], string | undefined> {
  return z
    .string()
    .default("")
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .refine((items) => items.every(isItem), advice);
}

function urlOf(protocol: RegExp, example: string): z.ZodOptional<z.ZodString> {
  const advice = `an address such as ${example}, with any special character in the password percent-encoded`;
  return z
    .string()
    .refine((text) => protocol.test(text) && URL.canParse(text.replace("@/", "@localhost/")), advice)
    .optional();
}

/** Each message completes the sentence "Set NAME to …". */
export const environmentSchema = z.object({
  FUNROAD_MODE: z.enum(["demo", "live"], "demo or live").default("demo"),
  PORT: z
    .string()
    .refine((port) => /^\d+$/.test(port) && +port >= 1 && +port <= 65_535, "a number from 1 to 65535")
    .default("3000"),
  HOST: z.string().default("127.0.0.1"),
  PUBLIC_URL: z.string().refine(isOrigin, "an address with no path, such as https://example.com").optional(),
  FUNROAD_DATA: z.string().default(".funroad"),
  DATABASE_URL: urlOf(/^postgres(ql)?:\/\//, "postgres://user:password@host/funroad"),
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
  FUNROAD_TRUSTED_PROXIES: listOf(isNetwork, "IP addresses or networks, such as 127.0.0.1,10.0.0.0/8"),
  FUNROAD_DNS_SERVERS: listOf(isSocketAddress, "IP addresses, such as 10.0.0.2,127.0.0.1:5353"),
  FUNROAD_LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], "debug, info, warn, error or silent")
    .optional(),
  FUNROAD_METRICS_TOKEN: z.string().min(16, "16 or more random characters").optional(),
  FUNROAD_SECRET: z.string().min(32, "32 or more random characters").optional(),
  FUNROAD_SANDBOX_URL: z.string().refine(isOrigin, "an address such as http://127.0.0.1:4242").optional(),
  FUNROAD_MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, "a sender such as Funroad <hello@example.com>")
    .optional(),
  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^[sr]k_/, "Stripe's secret key, which starts with sk_ or rk_")
    .optional(),
  STRIPE_WEBHOOK_SECRET: z.string().optional(),
  STRIPE_CONNECT_WEBHOOK_SECRET: z.string().optional(),
  SMTP_URL: urlOf(/^smtps?:\/\//, "smtps://user:password@host"),
  S3_BUCKET: z.string().optional(),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  S3_ENDPOINT: z.url({ protocol: /^https?$/, error: "an address such as https://s3.example.com" }).optional(),
  S3_REGION: z.string().default("us-east-1"),
});

export type Environment = z.output<typeof environmentSchema>;
