import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createApi } from "@/api/app";
import type { Router } from "@/api/router";
import { PROJECT_ROOT } from "@/cli/paths";

type BuiltAction = { filename: string; exportedName: string; workers: Record<string, unknown> };

const ASKS_FOR_A_SHOP = /\b(asOwner|requireShop|requireOwnShop|requireKeyShop|requireOwnedTenant)\(/;
const SELLER_PATH = /^\/api\/(dashboard|imports|v1\/seller)\//;

export function sourceOf(file: string) {
  return readFileSync(join(PROJECT_ROOT, file), "utf8");
}

function isForSellers(file: string) {
  return file.includes("/dashboard/") || ASKS_FOR_A_SHOP.test(sourceOf(file));
}

function filesMatching(pattern: string) {
  return globSync(pattern, { cwd: PROJECT_ROOT }).map((file) => file.replaceAll("\\", "/"));
}

function routeOf(file: string) {
  return file.replace(/^(src\/)?app|\/\(.+?\)|\/(page|route)(\.tsx?)?$/g, "");
}

/** The server actions of the build, each with its ID and a page that it can be posted to. */
export function sellerActions() {
  const built: Record<string, BuiltAction> = JSON.parse(
    sourceOf(".next/server/server-reference-manifest.json"),
  ).node;
  return Object.entries(built)
    .filter(([, action]) => isForSellers(action.filename))
    .map(([id, { exportedName, workers }]) => ({
      id,
      name: exportedName,
      page: routeOf(Object.keys(workers)[0]!),
    }));
}

async function sellerRoutes() {
  const routes = createApi().routes.filter(({ path }) => SELLER_PATH.test(path));
  for (const file of filesMatching("src/api/*/*.ts").filter(
    (file) => !file.includes(".test.") && isForSellers(file),
  )) {
    const exported: Record<string, Partial<Router>> = await import(join(PROJECT_ROOT, file));
    routes.push(...Object.values(exported).flatMap((router) => router.routes ?? []));
  }
  return routes.filter(({ method }) => method !== "ALL");
}

/** Every seller page, route and server action that the source and the build hold, named as in the table. */
export async function discoverSellerSurface() {
  const pages = filesMatching("src/app/**/{page.tsx,route.ts}").filter(isForSellers);
  const routes = new Set((await sellerRoutes()).map(({ method, path }) => `${method} ${path}`));
  return [
    ...pages.map((file) => `page ${routeOf(file)}`),
    ...routes,
    ...sellerActions().map(({ name }) => `action ${name}`),
  ];
}
