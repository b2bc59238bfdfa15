import { isIP } from "node:net";
import type { Environment } from "./environment";
import { isLoopback } from "./loopback";

type Given = Partial<Record<keyof Environment, string>>;

const LIVE_NEEDS = ["PUBLIC_URL", "STRIPE_SECRET_KEY", "STRIPE_WEBHOOK_SECRET", "SMTP_URL"] as const;
const S3_NEEDS = ["S3_BUCKET", "S3_ACCESS_KEY_ID", "S3_SECRET_ACCESS_KEY"] as const;

function* missing(given: Given, purpose: string, names: readonly (keyof Given)[]): Generator<string> {
  const absent = names.filter((name) => !given[name]);
  if (absent.length > 0) yield `${purpose} needs ${new Intl.ListFormat("en-GB").format(absent)}.`;
}

/** What is wrong with the settings taken together, a sentence for each. */
export function* conflictsIn(given: Given): Generator<string> {
  const publicUrl = URL.parse(given.PUBLIC_URL ?? "");

  if (given.FUNROAD_MODE === "live") {
    yield* missing(given, "Live mode", LIVE_NEEDS);
    if (given.FUNROAD_SANDBOX_URL) yield "Live mode has no sandbox: remove FUNROAD_SANDBOX_URL.";
    if (publicUrl?.protocol === "http:" && !isLoopback(publicUrl.hostname)) {
      yield "Set PUBLIC_URL to an https address: live mode sends no password in the clear.";
    }
  } else if (/^[sr]k_live_/.test(given.STRIPE_SECRET_KEY ?? "")) {
    yield "Demo mode takes no real money: remove the live STRIPE_SECRET_KEY, or set FUNROAD_MODE to live.";
  }

  if (given.S3_ENDPOINT || S3_NEEDS.some((name) => given[name]))
    yield* missing(given, "S3 storage", S3_NEEDS);

  // Browsers share no cookie with the subdomains of an address or of a name without a dot.
  if (given.FUNROAD_SHOP_URLS === "subdomain" && publicUrl) {
    if (!publicUrl.hostname.includes(".") || isIP(publicUrl.hostname)) {
      const example = `http://funroad.localhost:${given.PORT ?? 3000}`;
      yield `For shops on subdomains, set PUBLIC_URL to a name with a dot, such as ${example}.`;
    }
  }
}
