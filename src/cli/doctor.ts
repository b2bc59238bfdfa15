import { readSettings, type Settings, setConfig } from "@/lib/config";
import { connectTo } from "@/lib/db/connect";
import { migrationLevel, requireKnownLevel } from "@/lib/db/migrate";
import { AppError, messageOf } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { trySmtp } from "@/lib/mail/smtp";
import { redact } from "@/lib/redact";
import { storageFor } from "@/lib/storage/storage";
import { checkStripe } from "@/modules/payments/server/check-stripe";
import { openDatabase } from "./database/open";
import { requireMatchingData } from "./database/prepare";
import { requireSuitableDatabase } from "./database/requirements";
import { listenForStop, unlessStopped } from "./interruption";
import { MIGRATIONS_FOLDER } from "./paths";

/** Returns a sentence on what it found, or throws one that says what to mend. */
type Check = (settings: Settings) => Promise<string>;

function advise(advice: string): (error: unknown) => never {
  return (error) => {
    throw new Error(`${messageOf(error).replace(/\.$/, "")}. ${advice}`);
  };
}

async function checkDatabase(settings: Settings): Promise<string> {
  await using database = await openDatabase(settings);
  await using client = await connectTo(database.url);
  const version = await requireSuitableDatabase(client);
  const level = await migrationLevel(client);
  const latest = requireKnownLevel("The database", level, MIGRATIONS_FOLDER);
  if (level < latest) return `PostgreSQL ${version} answers. The next start will migrate it.`;
  await requireMatchingData(client, settings);
  return `PostgreSQL ${version} answers, and its tables are up to date.`;
}

async function checkStorage(settings: Settings): Promise<string> {
  const storage = storageFor(settings);
  const key = `doctor/${newId()}`;
  async function roundTrip(): Promise<void> {
    await storage.put(key, Buffer.from(key));
    const read = await new Response(await storage.get(key)).text();
    await storage.delete(key);
    if (read !== key) throw new Error("A file came back changed");
    await storage.list()[Symbol.asyncIterator]().next();
  }
  await roundTrip().catch(advise(settings.s3 ? "Check the S3_* settings." : "Check FUNROAD_DATA."));
  return `Files can be kept in ${settings.s3 ? `the bucket ${settings.s3.bucket}` : settings.dataDir}.`;
}

async function checkMail({ smtpUrl, mailFrom }: Settings): Promise<string> {
  if (!smtpUrl) return "The demo keeps mail in its outbox.";
  await trySmtp(smtpUrl).catch(advise("Check SMTP_URL."));
  return `The mail server answers. Mail is sent as ${mailFrom}.`;
}

async function checkPayments(settings: Settings): Promise<string> {
  if (!settings.stripeSecretKey && !settings.sandboxUrl) return "The demo pays in its own sandbox.";
  // Trying the key needs neither the database, which may be what is broken, nor the secret in it.
  setConfig({ ...settings, databaseUrl: "", secret: "" });
  return checkStripe();
}

const CHECKS: Record<string, Check> = {
  Database: checkDatabase,
  Storage: checkStorage,
  Mail: checkMail,
  Stripe: checkPayments,
};

function* remarks(settings: Settings): Generator<string> {
  if (settings.mode !== "live") return;
  if (settings.trustedProxies.length === 0) {
    yield "Behind a proxy, set FUNROAD_TRUSTED_PROXIES to its address, or all buyers share one rate limit.";
  }
  if (!settings.stripeConnectWebhookSecret) {
    yield "Set STRIPE_CONNECT_WEBHOOK_SECRET, so that Funroad hears when a seller's Stripe account changes.";
  }
  if (!settings.rateLimits) yield "FUNROAD_RATE_LIMITS is off, which is meant for load tests.";
}

export async function doctor(): Promise<void> {
  const settings = readSettings();
  const stop = listenForStop();
  const failed: string[] = [];
  for (const [name, check] of Object.entries(CHECKS)) {
    // The database is left to finish, because it has to stop what it started.
    const outcome = check === checkDatabase ? check(settings) : unlessStopped(stop, () => check(settings));
    try {
      console.log(`ok    ${name}: ${await outcome}`);
    } catch (error) {
      stop.throwIfAborted();
      failed.push(name);
      console.log(`MEND  ${name}: ${redact(messageOf(error))}`);
    }
  }
  for (const remark of remarks(settings)) console.log(`note  ${remark}`);
  if (failed.length > 0) throw new AppError(503, "unhealthy", `To mend: ${failed.join(", ")}.`);
}
