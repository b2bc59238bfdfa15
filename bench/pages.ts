import { freePort } from "@/cli/free-port";
import { type Funroad, fetchProducts, launchFunroad } from "./support/funroad";
import { check, type Load, measureWarm, type Task } from "./support/load";
import { figure, printTable } from "./support/report";

const LOAD: Load = { clients: 16, seconds: 5 };

// Compressed as for a browser, and left so: unpacking would make the client the limit.
const AS_BROWSER: BunFetchRequestInit = { headers: { "accept-encoding": "br" }, decompress: false };

const BARE_SERVER: string = `
  const body = await Bun.stdin.bytes();
  Bun.serve({ hostname: "127.0.0.1", port: Number(process.env.PORT), fetch: () => new Response(body) });
  console.log("listening");`;

function download(url: string, length: number): Task {
  return async () => {
    const response = await fetch(url, AS_BROWSER);
    check((await response.bytes()).length === length && response.ok, "The page is wrong");
  };
}

async function bareRate(body: Uint8Array): Promise<number> {
  const port = freePort();
  await using server = Bun.spawn([process.execPath, "-e", BARE_SERVER], {
    stdin: body,
    env: { PORT: String(port) },
  });
  await server.stdout.getReader().read();
  return (await measureWarm(download(`http://127.0.0.1:${port}`, body.length), LOAD)).perSecond;
}

/** Any query on the catalogue would wait for this lock, so pages served under it made none. */
async function lockCatalogue({ database }: Funroad): Promise<AsyncDisposable> {
  await database.query("begin; lock table tenants, products, listings");
  return { [Symbol.asyncDispose]: async () => void (await database.query("rollback")) };
}

export async function measurePages(): Promise<void> {
  await using funroad = await launchFunroad();
  const [product] = (await fetchProducts(funroad, "shop=pixel-press")).items;
  const paths = {
    Home: "/",
    Shop: "/tenants/pixel-press",
    Product: `/tenants/pixel-press/products/${product?.id}`,
  };

  const rows = [];
  for (const [name, path] of Object.entries(paths)) {
    await (await fetch(funroad.url + path)).text();
    const body = await (await fetch(funroad.url + path, AS_BROWSER)).bytes();
    await using _lock = await lockCatalogue(funroad);
    const ours = await measureWarm(download(funroad.url + path, body.length), LOAD);
    const bare = await bareRate(body);
    rows.push([
      name,
      body.length / 1000,
      ours.perSecond,
      bare,
      `${figure((100 * ours.perSecond) / bare)}%`,
      ours.failed,
    ]);
  }
  printTable(["Cached page", "KB", "Funroad, per second", "Bare Bun server", "Share", "Failed"], rows);
}
