import { join } from "node:path";
import type { NextConfig } from "next";

const config: NextConfig = {
  cacheHandler: join(import.meta.dirname, "src/lib/page-cache/next-cache-handler.ts"),
  cacheMaxMemorySize: 0,
  poweredByHeader: false,
  devIndicators: false,
  // Pictures are resized once, when they are uploaded.
  images: { unoptimized: true },
  // CI runs tsc; repeating it here would slow down everyone's first start.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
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
