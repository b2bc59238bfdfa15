// Builds the `funroad-cart` package: `npx bun run kit [FOLDER]`.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import project from "../../package.json";
import { bundleKit } from "./bundle";

const root: string = join(import.meta.dirname, "../..");
const destination: string = resolve(process.argv[2] ?? join(root, "dist"));
const folder: string = join(destination, "funroad-cart");

async function writeModules(): Promise<void> {
  await bundleKit(["index.ts", "react.ts"], {
    outdir: folder,
    splitting: true,
    minify: { syntax: true },
    external: ["react", "zustand"],
  });
  const hooks = join(folder, "react.js");
  writeFileSync(hooks, `"use client";\n${readFileSync(hooks, "utf8")}`);
}

/** Others' compilers know nothing of `@/`, and under Node's rules they want an extension. */
function writeDeclarations(): void {
  const types = join(folder, "types");
  const tsc = join(dirname(Bun.resolveSync("typescript/package.json", root)), "bin/tsc");
  execFileSync(
    process.execPath,
    [tsc, "--project", join(import.meta.dirname, "tsconfig.json"), "--outDir", types],
    { stdio: "inherit" },
  );
  for (const file of new Bun.Glob("**/*.d.ts").scanSync(types)) {
    const toRoot = posix.relative(posix.dirname(file.replaceAll("\\", "/")), ".");
    const text = readFileSync(join(types, file), "utf8")
      .replaceAll('"@/', `"${toRoot}/`)
      .replace(/(from |import\()"(\.[^"]*)"/g, '$1"$2.js"');
    writeFileSync(join(types, file), text);
  }
}

function writeManifest(): void {
  const manifest = {
    name: "funroad-cart",
    version: project.version,
    description: "Funroad's cart, for any site",
    license: project.license,
    type: "module",
    sideEffects: false,
    exports: {
      ".": { types: "./types/kit/index.d.ts", default: "./index.js" },
      "./react": { types: "./types/kit/react.d.ts", default: "./react.js" },
    },
    dependencies: { zustand: project.dependencies.zustand },
    peerDependencies: { react: ">=18" },
    peerDependenciesMeta: { react: { optional: true } },
  };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  copyFileSync(join(root, "LICENSE"), join(folder, "LICENSE"));
  copyFileSync(join(root, "docs/cart-package.md"), join(folder, "README.md"));
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
await writeModules();
writeDeclarations();
writeManifest();
execFileSync(process.execPath, ["pm", "pack", "--quiet", "--destination", destination], {
  cwd: folder,
  stdio: "inherit",
});
