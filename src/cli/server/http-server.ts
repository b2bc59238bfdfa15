import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Settings } from "@/lib/config";
import { AppError, hasCode, messageOf } from "@/lib/errors";
import { sendFailure } from "./notices";
import type { Handler } from "./pages";

export type HttpServer = {
  server: Server;
  /** Until this is called, every request is answered with 503. */
  open(handler: Handler): void;
  /** Takes no new connection, and waits for the requests in flight. */
  drain(): Promise<void>;
};

const DRAIN_MS: number = 20_000;
const SILENCE_MS: number = 600_000;
// Longer than a proxy keeps an idle connection, so that it never sends a request into one that is closing.
const KEEP_ALIVE_MS: number = 130_000;

function cannotListen(error: unknown, { port, host }: Settings): AppError {
  const message = hasCode(error, "EADDRINUSE")
    ? `Port ${port} is in use. Stop what is using it, or set PORT to another.`
    : `Cannot listen on ${host}:${port} (${messageOf(error)}). Set HOST and PORT to ones that are open to you.`;
  return new AppError(503, "cannot_listen", message);
}

export async function startHttpServer(settings: Settings): Promise<HttpServer> {
  const starting = new AppError(503, "service_unavailable", "Funroad is starting.", { retryAfter: 2 });
  let handle: Handler = (request, response) => sendFailure(request, response, starting);

  // An upload of 5 GB can take hours, so only silence ends a request.
  const server = createServer({ requestTimeout: 0, headersTimeout: 60_000, keepAliveTimeout: KEEP_ALIVE_MS });
  server.timeout = SILENCE_MS;
  server.on("request", (request, response) => handle(request, response));
  await once(server.listen(settings.port, settings.host), "listening").catch((error: unknown) => {
    throw cannotListen(error, settings);
  });

  return {
    server,

    open(handler): void {
      handle = handler;
    },

    async drain(): Promise<void> {
      server.prependListener("request", (_request, response) => response.setHeader("connection", "close"));
      let closed = false;
      server.close(() => {
        closed = true;
      });
      for (const deadline = Date.now() + DRAIN_MS; !closed && Date.now() < deadline; await sleep(20)) {
        server.closeIdleConnections();
      }
      server.closeAllConnections();
    },
  };
}
