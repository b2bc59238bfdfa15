import { getRequestListener } from "@hono/node-server";
import { createApi } from "@/api/app";
import { CLIENT_ADDRESS_HEADER } from "@/lib/rate-limit/rate-limit";
import type { Handler } from "./pages";

const API_PATH: RegExp = /^\/(api\/|media\/|kit\/|embed\.js)/;

/** Hono answers what is not a page, several times faster than Next could. */
export function createDispatcher(pages: Handler): Handler {
  const api = getRequestListener(createApi().fetch, { overrideGlobalObjects: false });
  return (request, response) => {
    request.headers[CLIENT_ADDRESS_HEADER] = request.socket.remoteAddress;
    return API_PATH.test(request.url ?? "") ? api(request, response) : pages(request, response);
  };
}
