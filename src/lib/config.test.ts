import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { readSettings } from "./config";
import { environmentSchema } from "./settings/environment";

const LIVE = {
  FUNROAD_MODE: "live",
  PUBLIC_URL: "https://market.example",
  STRIPE_SECRET_KEY: "sk_live_made_up",
  STRIPE_WEBHOOK_SECRET: "whsec_made_up",
  SMTP_URL: "smtps://mail.example",
};

test("with no settings, it is a demo on loopback", () => {
  expect(readSettings({ PORT: " " })).toMatchObject({
    mode: "demo",
    host: "127.0.0.1",
    publicUrl: "http://localhost:3000",
    feeBasisPoints: 1000,
    rateLimits: true,
    trustedProxies: [],
  });
});

test("live mode names every missing setting at once, beside any bad one", () => {
  expect(() => readSettings({ FUNROAD_MODE: "live", PORT: "web" })).toThrow(
    "Set PORT to a number from 1 to 65535. Live mode needs PUBLIC_URL, STRIPE_SECRET_KEY, STRIPE_WEBHOOK_SECRET and SMTP_URL.",
  );
  expect(readSettings(LIVE)).toMatchObject({ mode: "live", logLevel: "info" });
});

test.each([
  [{ STRIPE_SECRET_KEY: "sk_live_made_up" }, "Demo mode takes no real money"],
  [{ STRIPE_SECRET_KEY: "rk_live_made_up" }, "Demo mode takes no real money"],
  [{ STRIPE_SECRET_KEY: "pk_test_made_up" }, "Set STRIPE_SECRET_KEY to Stripe's secret key"],
  [{ ...LIVE, PUBLIC_URL: "http://market.example" }, "Set PUBLIC_URL to an https address"],
  [{ ...LIVE, FUNROAD_SANDBOX_URL: "http://127.0.0.1:4242" }, "Live mode has no sandbox"],
  [{ S3_BUCKET: "files" }, "S3 storage needs S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY."],
  [{ FUNROAD_SHOP_URLS: "subdomain", PUBLIC_URL: "http://localhost:3000" }, "http://funroad.localhost:3000"],
  [{ FUNROAD_SHOP_URLS: "subdomain", PUBLIC_URL: "http://127.0.0.1:3000" }, "a name with a dot"],
  [{ PUBLIC_URL: "https://example.com/shop" }, "Set PUBLIC_URL to an address with no path"],
  [{ FUNROAD_TRUSTED_PROXIES: "10.0.0.0/33" }, "Set FUNROAD_TRUSTED_PROXIES"],
  [{ FUNROAD_TRUSTED_PROXIES: "caddy" }, "Set FUNROAD_TRUSTED_PROXIES"],
  [{ FUNROAD_FEE_PERCENT: "10%" }, "Set FUNROAD_FEE_PERCENT"],
  [{ FUNROAD_CURRENCY: "KWD" }, "Set FUNROAD_CURRENCY to one of"],
  [{ DATABASE_URL: "postgres://me:pass#word@host/db" }, "percent-encoded"],
])("refuses %j", (environment, advice) => {
  expect(() => readSettings(environment)).toThrow(advice);
});

test("subdomains get a default address under which browsers share cookies", () => {
  const { publicUrl } = readSettings({ FUNROAD_SHOP_URLS: "subdomain", PORT: "4000" });
  expect(publicUrl).toBe("http://funroad.localhost:4000");
});

test("the manual describes every setting", () => {
  const manual = readFileSync(new URL("../../docs/settings.md", import.meta.url), "utf8");
  expect(Object.keys(environmentSchema.shape).filter((name) => !manual.includes(`| \`${name}\``))).toEqual(
    [],
  );
});
