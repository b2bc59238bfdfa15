// Installs Funroad as an operator would and buys something. It needs the registry and two builds, so it is not
// part of the suite. The git URL gives the last commit, and the tarball the working tree.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { freePort } from "@/cli/free-port";
import { PROJECT_ROOT } from "@/cli/paths";
import { scratchFolder } from "@/testing/folders";
import { buyAt, downloadOf, statusOf } from "@/testing/shoppers";
import { until } from "@/testing/until";

const PATH = process.env
  .PATH!.split(":")
  .filter((folder) => !/bun-node|node_modules/.test(folder))
  .join(":");

function npm(cwd: string, ...args: string[]) {
  return execFileSync("npm", [...args, "--loglevel=error"], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, PATH },
  });
}

function filesIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => !path.startsWith(`data${sep}`),
  );
  return new Set(
    paths.filter((path) => path !== "data").map((path) => `${path} ${lstatSync(join(folder, path)).mtimeMs}`),
  );
}

async function buySomething(origin: string) {
  const [product] = (await (await fetch(`${origin}/api/v1/products?shop=pixel-press&minPrice=100`)).json())
    .items;
  const page = await (await fetch(`${origin}/tenants/pixel-press/products/${product.id}`)).text();
  const picture = await fetch(new URL(page.match(/\/media\/[\w-]+\.webp/)![0], origin));
  assert.equal(picture.headers.get("content-type"), "image/webp");
  const styles = await fetch(new URL(page.match(/\/_next\/[^"]+\.css/)![0], origin));
  assert.match(await styles.text(), /\.font-bold/);
  assert.equal((await fetch(`${origin}/embed.js`)).status, 200);

  const purchase = await buyAt(origin, [product.id]);
  await until(async () => (await statusOf(origin, purchase)) === "paid");
  assert.equal((await downloadOf(origin, purchase)).status, 200);
}

async function trial(FUNROAD_DATA: string, ...install: string[]) {
  console.log(`npm install ${install.join(" ")}`);
  const folder = scratchFolder();
  npm(folder, "install", "--prefix", folder, "--no-audit", "--no-fund", ...install);
  mkdirSync(join(folder, "home"));
  const before = filesIn(folder);

  const PORT = String(freePort());
  // npm keeps a log of its own, which is not Funroad's doing.
  const env = {
    PATH,
    PORT,
    HOME: join(folder, "home"),
    FUNROAD_DATA,
    npm_config_cache: join(scratch, "npm"),
    npm_config_update_notifier: "false",
  };
  const server = Bun.spawn(["npx", "--no", "funroad", "start"], {
    cwd: folder,
    env,
    stdout: "inherit",
    detached: true,
  });
  try {
    await until(async () => {
      assert.equal(server.exitCode, null);
      return (await fetch(`http://localhost:${PORT}/api/health`).catch(() => undefined))?.ok;
    }, 600);
    await buySomething(`http://localhost:${PORT}`);
  } finally {
    if (server.exitCode === null) process.kill(-server.pid, "SIGINT");
    await server.exited;
  }
  await until(
    () => !readdirSync(resolve(folder, FUNROAD_DATA, "postgres/cluster")).includes("postmaster.pid"),
  );
  assert.deepEqual([...filesIn(folder).difference(before)], [], "It wrote outside its data folder.");
  rmSync(folder, { recursive: true });
  console.log("A purchase succeeded, with pictures, and only the data folder was written to.\n");
}

const scratch = scratchFolder();
const only = process.argv[2];
if (only !== "git") {
  const [{ filename, files }] = JSON.parse(
    npm(PROJECT_ROOT, "pack", "--json", "--pack-destination", scratch),
  );
  assert.deepEqual(
    files.filter(({ path }: { path: string }) => /^\.|\.test\./.test(path)),
    [],
  );
  await trial("data", "--ignore-scripts", join(scratch, filename));
}
if (only !== "tarball") {
  // A data folder that shares no parent with the package.
  const farAway = join("/var/tmp", basename(scratch));
  await trial(farAway, `git+file://${PROJECT_ROOT}`);
  rmSync(farAway, { recursive: true });
}
rmSync(scratch, { recursive: true });
