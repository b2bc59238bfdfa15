import type { IncomingMessage, ServerResponse } from "node:http";
import { compress, encodingFor } from "./compression";

/** Holds back the page that Next is about to stream, and sends it whole through `rewrite`. A failure passes as it is. */
export function rewritePage(
  request: IncomingMessage,
  response: ServerResponse,
  rewrite: (html: string) => string,
): void {
  const encoding = encodingFor(request.headers["accept-encoding"]);
  // Or Next would compress it first.
  delete request.headers["accept-encoding"];
  let held: Buffer[] | undefined;

  response.writeHead = new Proxy(response.writeHead, {
    apply(writeHead, self, args) {
      if (args[0] === 200 && !response.hasHeader("content-length")) {
        held = [];
        if (encoding !== "identity") response.setHeader("content-encoding", encoding);
      }
      return Reflect.apply(writeHead, self, args);
    },
  });
  response.write = new Proxy(response.write, {
    apply: (write, self, args) =>
      held ? held.push(Buffer.from(args[0])) > 0 : Reflect.apply(write, self, args),
  });
  response.end = new Proxy(response.end, {
    apply(end, self, args) {
      const html = held && Buffer.concat([...held, Buffer.from(args[0] ?? "")]).toString();
      held = undefined;
      return Reflect.apply(end, self, html === undefined ? args : [compress(rewrite(html), encoding)]);
    },
  });
}
