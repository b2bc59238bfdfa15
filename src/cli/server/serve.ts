import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { readSettings, type Settings } from "@/lib/config";
import { AppError, messageOf } from "@/lib/errors";
import { startWorkers } from "@/lib/jobs/worker";
import { listenForInvalidations } from "@/lib/page-cache/listener";
import { buildIfStale } from "../build";
import { DEMO_EMAILS, DEMO_PASSWORD } from "../demo/accounts";
import { seedDemoOnce } from "../demo/seed-demo";
import { JOBS } from "../jobs";
import { openMarketplace } from "../marketplace";
import { report } from "../output";
import { createDispatcher } from "./dispatch";
import { type Handler, startNext } from "./pages";

async function listen(server: Server, { port, host }: Settings): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const inUse = error instanceof Error && "code" in error && error.code === "EADDRINUSE";
    const message = inUse
      ? `Port ${port} is in use. Stop what is using it, or set PORT to another.`
      : `Cannot listen on ${host}:${port} (${messageOf(error)}). Set HOST and PORT to ones that are open to you.`;
    throw new AppError(503, "cannot_listen", message);
  }
}

function announce(settings: Settings): void {
  console.log(`Funroad is open at ${settings.publicUrl}`);
  if (settings.mode !== "demo") return;
  console.log(`Demo accounts: ${Object.values(DEMO_EMAILS).join(", ")}; the password is ${DEMO_PASSWORD}`);
}

export async function serve({ dev }: { dev: boolean }): Promise<void> {
  const settings = readSettings();
  const stopRequested = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);

  // The port is taken first, so that a clash shows before any slow work.
  let handle: Handler = (_request, response) =>
    response.writeHead(503, { "retry-after": "2" }).end("Funroad is starting.");
  const server = createServer((request, response) => handle(request, response));
  await listen(server, settings);

  if (!dev) await buildIfStale(report);
  await using stack = new AsyncDisposableStack();
  stack.use(await openMarketplace(settings, "serve"));
  if (settings.mode === "demo") await seedDemoOnce(report);
  stack.defer(await listenForInvalidations());
  const pages = await startNext(server, dev);
  handle = createDispatcher(pages.handle);
  await startWorkers(JOBS);
  announce(settings);

  await stopRequested;
  server.close();
}
