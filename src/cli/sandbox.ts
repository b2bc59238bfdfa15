import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Config, localOrigin } from "@/lib/config";
import { SANDBOX_KEY } from "@/sandbox/cards";
import { storedSecret } from "./data-folder";

// Payment pages that were open before a restart keep working on the same port.
function rememberedPort(file: string): number | undefined {
  try {
    return Number(readFileSync(file, "utf8")) || undefined;
  } catch {
    return undefined;
  }
}

/** Starts the payment sandbox where the settings call for it, and returns them pointed at it. */
export async function attachSandbox(
  config: Config,
  purpose: "serve" | "command",
  stack: AsyncDisposableStack,
): Promise<Config> {
  if (config.mode === "live") return { ...config, sandboxUrl: undefined };
  const { dataDir, stripeSecretKey = SANDBOX_KEY } = config;
  if (stripeSecretKey !== SANDBOX_KEY && !config.sandboxUrl) return config;

  const secret = config.stripeWebhookSecret ?? `whsec_${storedSecret(dataDir, "sandbox-webhook")}`;
  const connectSecret =
    config.stripeConnectWebhookSecret ?? `whsec_${storedSecret(dataDir, "sandbox-connect")}`;
  const pointed = {
    ...config,
    stripeSecretKey,
    stripeWebhookSecret: secret,
    stripeConnectWebhookSecret: connectSecret,
  };
  if (config.sandboxUrl) return pointed;

  const { startSandbox } = await import("@/sandbox/start");
  if (purpose === "command") return { ...pointed, sandboxUrl: stack.use(await startSandbox(config)).url };

  const portFile = join(dataDir, "sandbox-port");
  const webhook = { url: `${localOrigin(config)}/api/webhooks/stripe`, secret, connectSecret };
  const { url } = stack.use(
    await startSandbox({ ...config, webhook, preferredPort: rememberedPort(portFile) }),
  );
  mkdirSync(dataDir, { recursive: true });
  writeFileSync(portFile, new URL(url).port);
  return { ...pointed, sandboxUrl: url };
}
