import { execFileSync } from "node:child_process";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { PROJECT_ROOT } from "@/cli/paths";
import { scratchFolder } from "@/testing/folders";
import { nodeEnvironment } from "@/testing/node";
import { sharedServer, test } from "./support/test";

const PROGRAM = `
import { createCart, FunroadError, type Quote } from "funroad-cart";
import { CartProvider, useCart } from "funroad-cart/react";

const url = "URL";
const cart = createCart({ url, locale: "en-US" });
const { items } = await (await fetch(url + "/api/v1/products?shop=pixel-press")).json();
cart.addProduct("pixel-press", items[0].id);
const quote: Quote = await cart.quote();
const failure = await cart.getProduct("none").catch((error: unknown) => error instanceof FunroadError && error.code);
// @ts-expect-error: were the types lost, this would compile
const wrong: string = quote.total;
console.log(JSON.stringify([typeof document, wrong === items[0].price, cart.formatPrice(1200, "JPY"), failure, typeof CartProvider, typeof useCart]));
`;

test("the packed funroad-cart installs in an empty folder, type-checks and runs in Node", async () => {
  const [packed, app] = [scratchFolder(), scratchFolder()];
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: app, env: nodeEnvironment(), encoding: "utf8" });
  const installed = (name: string) => join(PROJECT_ROOT, "node_modules", name);

  run(process.execPath, join(PROJECT_ROOT, "src/kit/pack.ts"), packed);
  const tarball = join(packed, readdirSync(packed).find((name) => name.endsWith(".tgz"))!);
  writeFileSync(join(app, "package.json"), '{"type":"module"}');
  // Its dependencies are copied from the project's own, so that the test needs no network.
  const dependencies = ["zustand", "react", "@types/react", "csstype"].map(installed);
  run("npm", "install", "--offline", "--install-links", "--ignore-scripts", tarball, ...dependencies);

  writeFileSync(
    join(app, "main.ts"),
    PROGRAM.replace("URL", sharedServer().url.replace("localhost", "127.0.0.1")),
  );
  run(
    process.execPath,
    installed("typescript/bin/tsc"),
    "main.ts",
    "--strict",
    "--module",
    "nodenext",
    "--skipLibCheck",
    "false",
  );
  expect(JSON.parse(run("node", "main.js"))).toEqual([
    "undefined",
    true,
    "¥1,200",
    "not_found",
    "function",
    "function",
  ]);

  for (const folder of [packed, app]) rmSync(folder, { recursive: true });
});
