import { AsyncLocalStorage } from "node:async_hooks";
import type { IncomingMessage, ServerResponse } from "node:http";
import { db } from "@/lib/db/client";
import { pageCache } from "@/lib/page-cache/page-cache";
import { getPublicSettings, type PublicSettings } from "@/lib/public-settings";
import { requestContext } from "@/lib/request-context";
import { sendCachedResponse } from "./cached-responses";
import type { Handler } from "./pages";
import { rewritePage } from "./rewrite-page";
import { withScriptsAfterPaint } from "./scripts-after-paint";
import { routePage } from "./shop-routes";
import type { Site } from "./sites";
import { takeTurn } from "./take-turns";

export type PageHandler = (request: IncomingMessage, response: ServerResponse, site: Site) => unknown;

function redirect(request: IncomingMessage, response: ServerResponse, location: string): void {
  // Next's router cannot follow a redirect to another origin, but on an empty answer it loads the page whole.
  if (request.headers.rsc && !location.startsWith("/")) response.writeHead(204).end();
  else response.writeHead(307, { location }).end();
}

/** Corrects Next's status and headers just before they are sent, and resolves then. */
function correctHead(response: ServerResponse): Promise<void> {
  const context = requestContext.getStore();
  const { promise, resolve } = Promise.withResolvers<void>();
  response.writeHead = new Proxy(response.writeHead, {
    apply(writeHead, self, [status, ...rest]) {
      resolve();
      // Next lets a proxy keep a page for up to a year, and no proxy hears of a changed price.
      if (String(response.getHeader("cache-control")).startsWith("s-maxage")) {
        response.setHeader("cache-control", "public, max-age=0, must-revalidate");
      }
      const inOutage = status === 500 && (context?.metOutage || !pageCache().trusted);
      if (inOutage) response.setHeader("retry-after", "2");
      return Reflect.apply(writeHead, self, inOutage ? [503] : [status, ...rest]);
    },
  });
  return promise;
}

export function createPageHandler(next: Handler, dev: boolean): PageHandler {
  const pageSettings = new AsyncLocalStorage<PublicSettings>();
  globalThis.funroadPageSettings = pageSettings;

  async function render(request: IncomingMessage, response: ServerResponse, site: Site): Promise<unknown> {
    const path = (request.url ?? "").replace(/\?.*/s, "");
    // The cache's listener is the first to notice an outage. Failing here gives a better page than Next's.
    if (!pageCache().trusted && !path.startsWith("/_next/")) await db().$client.query("select 1");
    const begun = correctHead(response);
    if (site.kind !== "marketplace" && request.headers.rsc)
      response.setHeader("x-nextjs-rewritten-path", path);

    if (!dev && path === "/cart" && request.method === "GET" && !request.headers.rsc)
      rewritePage(request, response, withScriptsAfterPaint);

    if (request.method === "POST" || path.startsWith("/_next/")) return next(request, response);
    // Next gives simultaneous requests for a path one render. But links differ on a shop's own domain, and a request
    // that follows a change must not be handed a render from before it.
    const side = `${site.kind === "own-domain" && site.origin} ${pageCache().lastDropOf(path)}`;
    return takeTurn(path, side, () => Promise.race([next(request, response), begun]));
  }

  const send: PageHandler = (request, response, site) =>
    (!dev && sendCachedResponse(request, response)) || render(request, response, site);

  return (request, response, site) => {
    const route = routePage(site, request.url ?? "");
    if ("redirect" in route) return redirect(request, response, route.redirect);
    request.url = route.url;
    if (site.kind !== "own-domain" || !route.url.startsWith("/tenants/"))
      return send(request, response, site);

    const ownDomain = { slug: site.slug, origin: site.origin };
    return pageSettings.run({ ...getPublicSettings(), ownDomain }, send, request, response, site);
  };
}
