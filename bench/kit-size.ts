import { brotliCompressSync, gzipSync } from "node:zlib";
import { bundleScript } from "@/kit/bundle";
import { printTable } from "./support/report";

export async function measureKitSize(): Promise<void> {
  const scripts = {
    "`funroad-cart`'s core, with Zustand": await bundleScript("index.ts", "esm"),
    "`embed.js`": await bundleScript("embed.ts", "iife"),
    "The federation remote": await bundleScript("federation/remote-entry.ts", "esm"),
  };
  printTable(
    ["Script, in bytes", "Minified", "gzip", "Brotli"],
    Object.entries(scripts).map(([name, text]) => [
      name,
      Buffer.byteLength(text),
      gzipSync(text, { level: 9 }).length,
      brotliCompressSync(text).length,
    ]),
  );
}
