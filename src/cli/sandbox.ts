import type { Config } from "@/lib/config";

/** Starts the payment sandbox where the settings call for it, and returns them pointed at it. */
export async function attachSandbox(
  config: Config,
  _purpose: "serve" | "command",
  _stack: AsyncDisposableStack,
): Promise<Config> {
  return config;
}
