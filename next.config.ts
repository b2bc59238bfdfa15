import { realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { NextConfig } from "next";
import { finishAssets } from "./src/lib/page-cache/finish-assets";
import { FILTER_NAMES } from "./src/modules/storefront/filter-names";

// A page that is cached whole cannot read its query, so with a filter in the URL its uncached twin answers.
const FILTERED_TWINS: Record<string, string> = {
  "/": "/search",
  "/categories/:path+": "/search/:path+",
  "/tenants/:slug": "/tenants/:slug/search",
};

/** Turbopack reads nothing outside its root, and an installed copy links to packages that lie elsewhere. */
function rootWith(path: string, folder: string): string {
  return relative(folder, path).startsWith("..") ? rootWith(path, dirname(folder)) : folder;
}

const here: string = import.meta.dirname;

const config: NextConfig = {
  generateBuildId: () => process.env.FUNROAD_BUILD_ID ?? null,
  cacheHandler: join(here, "src/lib/page-cache/next-cache-handler.ts"),
  cacheMaxMemorySize: 0,
  poweredByHeader: false,
  devIndicators: false,
  // Pictures are resized once, when they are uploaded.
  images: { unoptimized: true },
  // CI runs tsc; repeating it here would slow down everyone's first start.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: rootWith(realpathSync(join(here, "node_modules/next")), here) },
  experimental: {
    // A page that the browser has seen is reused for five minutes by default, old prices and all. 30 s is the least.
    staleTimes: { static: 30 },
    // Most servers never render most pages, so each is loaded when it is first asked for.
    preloadEntriesOnStart: false,
  },
  // Titles and links go in the head for every reader, instead of being streamed in later by a script.
  htmlLimitedBots: /./,
  compiler: { runAfterProductionCompile: finishAssets },
  rewrites: async () => ({
    beforeFiles: Object.entries(FILTERED_TWINS).flatMap(([source, destination]) =>
      FILTER_NAMES.map((key) => ({ source, destination, has: [{ type: "query", key }] })),
    ),
  }),
  // Loaded from node_modules, so that pages share one copy of each with the API and the jobs.
  serverExternalPackages: [
    "better-auth",
    "drizzle-orm",
    "nodemailer",
    "pg",
    "pg-boss",
    "pino",
    "sanitize-html",
    "sharp",
    "stripe",
  ],
};

export default config;
