import { afterAll, beforeAll } from "bun:test";
import { text } from "node:stream/consumers";
import { freePort } from "@/cli/free-port";
import { createDispatcher } from "@/cli/server/dispatch";
import { type HttpServer, startHttpServer } from "@/cli/server/http-server";
import { getConfig } from "@/lib/config";
import { marketplaceHref } from "@/lib/public-settings";
import { generateTenantURL } from "@/modules/tenants/urls";
import { rawRequest } from "./http";
import { setUpMarketplace } from "./marketplace";

/** The real server and API at https://market.example. In Next's place, a page that says what it was asked. */
export function setUpFront(environment: Record<string, string> = {}) {
  const port = freePort();
  let http: HttpServer;
  setUpMarketplace({ PUBLIC_URL: "https://market.example", ...environment });

  beforeAll(async () => {
    http = await startHttpServer({ ...getConfig(), port });
    http.open(
      createDispatcher(async (request, response) => {
        const links = [generateTenantURL("alpha"), generateTenantURL("beta"), marketplaceHref("/cart")];
        response.end(JSON.stringify({ url: request.url, body: await text(request), links }));
      }, false),
    );
  });
  afterAll(() => http.drain());

  return (path: string, options: Parameters<typeof rawRequest>[2] = {}) =>
    rawRequest(port, path, { ...options, headers: { host: "market.example", ...options.headers } });
}
