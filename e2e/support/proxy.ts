import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "@/cli/free-port";
import { PROJECT_ROOT } from "@/cli/paths";
import { scratchFolder } from "@/testing/folders";
import { until } from "@/testing/until";
import { installDebianPackage } from "./browser";

export type ReverseProxy = { tlsPort?: number; stop(): Promise<unknown> };

/** The project's Caddyfile on loopback, with certificates of Caddy's own, and with its site over HTTP as well. */
function testCaddyfile(port: number, tlsPort: number) {
  const shipped = readFileSync(join(PROJECT_ROOT, "Caddyfile"), "utf8");
  const options = ["admin off", "local_certs", "skip_install_trust", "default_bind 127.0.0.1"];
  const ports = [`http_port ${port}`, `https_port ${tlsPort}`];
  const plainSite = shipped.replace(/.*https:\/\/ \{\s*tls \{.*?\}/s, "http:// {\n\tbind 127.0.0.1");
  return shipped.replace("{\n", ["{", ...options, ...ports, ""].join("\n")) + plainSite;
}

async function startCaddy(port: number, upstreams: string[]): Promise<ReverseProxy> {
  const folder = scratchFolder();
  const tlsPort = freePort();
  writeFileSync(join(folder, "Caddyfile"), testCaddyfile(port, tlsPort));
  const caddy = Bun.spawn(["caddy", "run"], {
    cwd: folder,
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      FUNROAD_ASK: upstreams[0],
      FUNROAD_UPSTREAMS: upstreams.join(" "),
    },
    stderr: Bun.file(join(folder, "log")),
  });
  await until(() => {
    if (caddy.exitCode !== null) throw new Error(readFileSync(join(folder, "log"), "utf8"));
    return fetch(`http://127.0.0.1:${port}/api/health`).catch(() => undefined);
  });
  return {
    tlsPort,
    async stop() {
      caddy.kill("SIGKILL");
      await caddy.exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

function startPlainProxy(port: number, upstreams: string[]): ReverseProxy {
  let requests = 0;
  const server = Bun.serve({
    hostname: "127.0.0.1",
    port,
    idleTimeout: 0,
    async fetch(request) {
      const { pathname, search } = new URL(request.url);
      const headers = new Headers(request.headers);
      headers.set("x-forwarded-for", server.requestIP(request)!.address);
      const body = request.body && (await request.bytes());
      const init = { method: request.method, headers, body, redirect: "manual", decompress: false } as const;
      const send = () =>
        fetch(`http://${upstreams[requests++ % upstreams.length]}${pathname}${search}`, init);
      return send().catch(() => new Response(null, { status: 502 }));
    },
  });
  return { stop: () => server.stop(true) };
}

/** Caddy where it is installed or can be. Elsewhere a proxy of the tests' own, without TLS. */
export async function startProxy(port: number, upstreams: string[]) {
  if (Bun.which("caddy") || installDebianPackage("caddy")) return startCaddy(port, upstreams);
  console.warn("Caddy is not installed, so a plain proxy stands in for it and the Caddyfile goes untried.");
  return startPlainProxy(port, upstreams);
}
