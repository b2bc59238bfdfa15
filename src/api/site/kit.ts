import { bundleScript } from "@/kit/bundle";
import { createRouter, type Router } from "../router";

export const kitRoutes: Router = createRouter();

const HEADERS: Record<string, string> = {
  "content-type": "text/javascript; charset=utf-8",
  "cache-control": "public, max-age=300",
  "access-control-allow-origin": "*",
  "cross-origin-resource-policy": "cross-origin",
  vary: "accept-encoding",
};

type Script = { plain: string; gzip: Uint8Array<ArrayBuffer> };

async function prepare(entry: string, format: "iife" | "esm"): Promise<Script> {
  const plain = await bundleScript(entry, format);
  return { plain, gzip: Bun.gzipSync(plain, { level: 9 }) };
}

/** Bundled on first request, which takes a few milliseconds and can never be stale. */
function serveScript(path: string, entry: string, format: "iife" | "esm"): void {
  let script: Promise<Script> | undefined;
  kitRoutes.get(path, async (context) => {
    script ??= prepare(entry, format);
    const { plain, gzip } = await script;
    return context.req.header("accept-encoding")?.includes("gzip")
      ? context.body(gzip, 200, { ...HEADERS, "content-encoding": "gzip" })
      : context.body(plain, 200, HEADERS);
  });
}

serveScript("/embed.js", "embed.ts", "iife");
serveScript("/kit/remoteEntry.js", "federation/remote-entry.ts", "esm");
