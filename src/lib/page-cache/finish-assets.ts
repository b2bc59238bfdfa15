import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";

// Tells Chromium to compile a script while it downloads, instead of each function on the page's thread when first called.
const COMPILE_HINT: string = "//# allFunctionsCalledOnLoad\n";

async function finish(path: string): Promise<void> {
  const content = (path.endsWith(".js") ? COMPILE_HINT : "") + (await readFile(path, "utf8"));
  await writeFile(path, content);
  // Brotli's best is too slow to run while serving.
  await writeFile(`${path}.br`, await promisify(brotliCompress)(content));
}

/** Readies each built script and stylesheet to be sent, and writes `NAME.br` beside it. */
export async function finishAssets({ distDir }: { distDir: string }): Promise<void> {
  const folder = join(distDir, "static/chunks");
  const names = (await readdir(folder)).filter((name) => /\.(js|css)$/.test(name));
  await Promise.all(names.map((name) => finish(join(folder, name))));
}
