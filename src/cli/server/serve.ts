import { readSettings, type Settings } from "@/lib/config";
import { startWorkers } from "@/lib/jobs/worker";
import { listenForInvalidations } from "@/lib/page-cache/listener";
import { buildIfStale } from "../build";
import { seedDemoOnce } from "../demo/seed-demo";
import { listenForStop, unlessStopped, whenStopped } from "../interruption";
import { JOBS } from "../jobs";
import { openMarketplace } from "../marketplace";
import { quietly, report } from "../output";
import { announce } from "./announce";
import { createDispatcher } from "./dispatch";
import { startHttpServer } from "./http-server";
import { observeRequests } from "./observe";
import { startNext } from "./pages";

async function serveUntil(stop: AbortSignal, settings: Settings, dev: boolean): Promise<void> {
  // The port and the database come first, so that trouble with either shows before any slow work.
  const { server, open, drain } = await startHttpServer(settings);
  await using stack = new AsyncDisposableStack();
  stack.use(await openMarketplace(settings, "serve"));

  if (!dev) await buildIfStale(report, stop);
  if (settings.mode === "demo") await unlessStopped(stop, () => seedDemoOnce(report));
  stack.defer(await unlessStopped(stop, listenForInvalidations));
  const pages = await unlessStopped(stop, () => quietly(() => startNext(server, dev)));
  if (dev) stack.defer(pages.close);

  await observeRequests(server);
  await startWorkers(JOBS);
  open(createDispatcher(pages.handle, dev));
  announce(settings);

  await whenStopped(stop);
  await drain();
}

export async function serve({ dev }: { dev: boolean }): Promise<void> {
  const stop = listenForStop();
  await serveUntil(stop, readSettings(), dev).catch((error: unknown) => {
    if (error !== stop.reason) throw error;
  });
}
