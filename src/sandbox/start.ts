import type { Server } from "bun";
import { MB } from "@/lib/limits";
import { createApp } from "./app";
import { startClock } from "./clock";
import { Courier } from "./events/courier";
import { makeWaitingDue } from "./events/outbox";
import type { Endpoint } from "./events/post";
import { Faults } from "./faults";
import type { Sandbox } from "./sandbox";
import { createPool } from "./store/pool";
import { createSandboxSchema } from "./store/tables";

export type SandboxOptions = {
  databaseUrl: string;
  currency: string;
  locale: string;
  /** Another is taken when this one is in use. */
  preferredPort?: number;
  /** Without it, events are recorded for another sandbox on the same database to deliver. */
  webhook?: Endpoint;
};

export type RunningSandbox = AsyncDisposable & { url: string };

function listen(port: number, fetch: (request: Request) => Response | Promise<Response>): Server<undefined> {
  try {
    return Bun.serve({ hostname: "127.0.0.1", port, fetch, idleTimeout: 0, maxRequestBodySize: 2 * MB });
  } catch (error) {
    if (port === 0) throw error;
    return listen(0, fetch);
  }
}

export async function startSandbox(options: SandboxOptions): Promise<RunningSandbox> {
  const { databaseUrl, currency, locale, preferredPort = 0, webhook } = options;
  await using stack = new AsyncDisposableStack();

  const pool = stack.adopt(createPool(databaseUrl), (opened) => opened.end());
  await createSandboxSchema(pool);
  const courier = stack.adopt(new Courier(pool, webhook), (started) => started.stop());

  const server = listen(preferredPort, (request) => app.fetch(request));
  stack.defer(() => server.stop(true));
  const { origin } = server.url;
  const sandbox: Sandbox = {
    pool,
    origin,
    currency,
    locale,
    courier,
    faults: new Faults(),
    keysInUse: new Set(),
  };
  const app = createApp(sandbox);

  if (webhook) {
    // A sandbox that was killed may have left events claimed.
    await makeWaitingDue(pool);
    stack.defer(startClock(sandbox));
  }
  return Object.assign(stack.move(), { url: origin });
}
