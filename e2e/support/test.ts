import { test as base } from "@playwright/test";
import { runFunroad } from "@/testing/server";

export function sharedServer(): { url: string; environment: Record<string, string> } {
  return JSON.parse(process.env.FUNROAD_TEST_SERVER!);
}

/** Runs a command on the shared marketplace's data. */
export function funroad(...args: string[]) {
  return runFunroad(args, sharedServer().environment);
}

export const test = base.extend({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({
        ...launchOptions,
        executablePath: process.env.CHROMIUM_PATH,
        args: ["--disable-gpu", "--disable-quic"],
      }),
    { scope: "worker" },
  ],
  baseURL: ({ browserName: _ }, use) => use(sharedServer().url),
});
