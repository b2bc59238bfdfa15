import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";

/** Writes `NAME.br` beside each built script and stylesheet. Brotli's best is too slow to run while serving. */
export async function precompressAssets({ distDir }: { distDir: string }): Promise<void> {
  const folder = join(distDir, "static/chunks");
  const paths = (await readdir(folder))
    .filter((name) => /\.(js|css)$/.test(name))
    .map((name) => join(folder, name));

  await Promise.all(
    paths.map(async (path) => writeFile(`${path}.br`, await promisify(brotliCompress)(await readFile(path)))),
  );
}
