import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";

type Options = { method?: string; headers?: Record<string, string>; body?: string | string[] };

/** Unlike `fetch`, it sends the path and `Host` exactly as given. A body in pieces is sent chunked. */
export async function rawRequest(port: number | string, path: string, { body, ...options }: Options = {}) {
  const method = body === undefined ? "GET" : "POST";
  const sent = request({ host: "127.0.0.1", port, path, method, agent: false, ...options });
  if (Array.isArray(body)) for (const piece of body) sent.write(piece);
  sent.end(Array.isArray(body) ? undefined : body);
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  sent.on("error", () => {});
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}
