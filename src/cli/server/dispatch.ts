import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { createApi } from "@/api/app";
import { getConfig } from "@/lib/config";
import { AppError } from "@/lib/errors";
import { CLIENT_ADDRESS_HEADER } from "@/lib/rate-limit/rate-limit";
import { requestContext } from "@/lib/request-context";
import { checkJson, peekBody } from "./body-checks";
import { createForwarding } from "./forwarded";
import { isApiPath, sendFailure } from "./notices";
import { createPageHandler } from "./page-requests";
import type { Handler } from "./pages";
import { checkOrigin, checkUrl } from "./request-checks";
import { pageHeaders } from "./security-headers";
import { createSiteFinder, MARKETPLACE, type Site } from "./sites";

/** Called by probes, Stripe and the proxy, which may know this server by any name. */
const ON_ANY_HOST: RegExp = /^\/api\/(webhooks\/|(health|metrics|domains\/ask)(\?|$))/;
/** No cookie authorises these. */
const FROM_ANY_ORIGIN: RegExp = /^\/api\/(v1|webhooks)\//;
/** Here a seller's files are streamed, under limits of their own. */
const UPLOADS: RegExp = /^\/api\/(dashboard|imports)\//;

const READS: Set<string | undefined> = new Set(["GET", "HEAD", "OPTIONS"]);

/** Guards every request, then hands it to Hono, which is several times faster than Next, or to the pages. */
export function createDispatcher(next: Handler, dev: boolean): Handler {
  const config = getConfig();
  const api = getRequestListener(createApi().fetch, { overrideGlobalObjects: false });
  const pages = createPageHandler(next, dev);
  const findSite = createSiteFinder(config);
  const forwarding = createForwarding(config.trustedProxies);
  const headersOfPages = pageHeaders(config, dev);
  const instance = randomBytes(5).toString("hex");
  let requests = 0;

  async function checkChange(request: IncomingMessage, url: string, site: Site): Promise<void> {
    if (!FROM_ANY_ORIGIN.test(url)) checkOrigin(request.headers, site, config);
    const isJson = request.headers["content-type"]?.toLowerCase().includes("json");
    if (UPLOADS.test(url) && !isJson) return;
    const rawBody = await peekBody(request);
    // An event is signed, and what a buyer typed at Stripe must not keep it out.
    if (!url.startsWith("/api/webhooks/")) checkJson(rawBody.toString("latin1"));
    // Hono takes a body from here without making a stream of it.
    if (isApiPath(url)) Object.assign(request, { rawBody });
    else if (isJson) {
      throw new AppError(415, "unsupported_media_type", "Pages take no JSON. The API is at /api/v1.");
    }
  }

  async function dispatch(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url = "", method, headers } = request;
    const forApi = isApiPath(url);
    if (!forApi || headers.accept?.includes("text/html")) {
      for (const [name, value] of headersOfPages) response.setHeader(name, value);
    }

    const peer = request.socket.remoteAddress ?? "unknown";
    headers.host = forwarding.hostOf(peer, headers);
    headers[CLIENT_ADDRESS_HEADER] = forwarding.clientOf(peer, headers);
    // Next believes this header from anybody.
    if (headers["x-forwarded-host"]) headers["x-forwarded-host"] = headers.host;

    try {
      checkUrl(url);
      const found = forApi && ON_ANY_HOST.test(url) ? MARKETPLACE : findSite(headers.host);
      const site = found instanceof Promise ? await found : found;
      if (!site) throw new AppError(404, "unknown_host", "No shop or marketplace has this address.");
      if (!READS.has(method)) await checkChange(request, url, site);
      await (forApi ? api(request, response) : pages(request, response, site));
    } catch (error) {
      await sendFailure(request, response, error);
    }
  }

  return (request, response) => {
    const requestId = `${instance}-${(++requests).toString(36)}`;
    response.setHeader("x-request-id", requestId);
    response.setHeader("x-content-type-options", "nosniff");
    return requestContext.run({ requestId, metOutage: false }, dispatch, request, response);
  };
}
