// Serves one example beside a running demo: `npx bun run example NAME [MARKETPLACE_URL] [PORT]`.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const EXAMPLES = ["html", "react", "federation-host"];

type Listed = { id: string; variants: unknown[] };

/** The examples name the marketplace and its products by placeholders, where a real site has its own values. */
async function placeholders(marketplace: string): Promise<Record<string, string>> {
  async function productOf(shop: string) {
    const { items }: { items: Listed[] } = await (
      await fetch(`${marketplace}/api/v1/products?shop=${shop}`)
    ).json();
    return (items.find((item) => item.variants.length > 1) ?? items[0])!.id;
  }
  return {
    MARKETPLACE_URL: marketplace,
    PIXEL_PRESS_PRODUCT: await productOf("pixel-press"),
    NIGHT_OWL_PRODUCT: await productOf("night-owl-audio"),
    GEAR_GARAGE_PRODUCT: await productOf("gear-garage"),
  };
}

async function bundle(entry: string) {
  if (!existsSync(entry)) return "";
  const define = { "process.env.NODE_ENV": '"production"' };
  const { outputs } = await Bun.build({ entrypoints: [entry], define, jsx: { development: false } });
  return outputs[0]!.text();
}

export async function serveExample(name: string, marketplace: string, port = 0) {
  const values = await placeholders(marketplace);
  const file = (text: string, type: string) =>
    new Response(
      text.replace(new RegExp(Object.keys(values).join("|"), "g"), (placeholder) => values[placeholder]!),
      { headers: { "content-type": `text/${type}; charset=utf-8` } },
    );

  return Bun.serve({
    // To a browser this is another site than localhost.
    hostname: "127.0.0.1",
    port,
    routes: {
      "/": file(readFileSync(join(import.meta.dirname, name, "index.html"), "utf8"), "html"),
      "/main.js": file(await bundle(join(import.meta.dirname, name, "main.tsx")), "javascript"),
      "/style.css": file(readFileSync(join(import.meta.dirname, "style.css"), "utf8"), "css"),
      "/favicon.ico": new Response(null, { status: 204 }),
    },
  });
}

function fail(advice: string): never {
  console.error(advice);
  process.exit(1);
}

if (import.meta.main) {
  const [name = "", marketplace = "http://localhost:3000", port = "4000"] = process.argv.slice(2);
  if (!EXAMPLES.includes(name)) fail(`Name an example: ${EXAMPLES.join(", ")}.`);
  const health = await fetch(`${marketplace}/api/health`).catch(() => undefined);
  if (!health?.ok) fail(`No marketplace answers at ${marketplace}. Run \`npx bun start\` first.`);

  const { url } = await serveExample(name, marketplace, Number(port)).catch((error) => {
    if (error.code !== "EADDRINUSE") throw error;
    return fail(`Port ${port} is in use. Name another: npx bun run example ${name} ${marketplace} PORT`);
  });
  console.log(`The example is at ${url}`);
}
