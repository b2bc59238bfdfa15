import { startFunroad } from "@/testing/server";
import { ensureBrowser } from "./browser";

/** One demo marketplace, on a fresh data folder, for every test that does not start its own. */
export default async function globalSetup() {
  process.env.CHROMIUM_PATH = ensureBrowser();
  const server = await startFunroad();
  process.env.FUNROAD_TEST_SERVER = JSON.stringify({ url: server.url, environment: server.environment });
  return async () => {
    await server.stop();
    process.stderr.write(
      server
        .output()
        .split("\n")
        .filter((line) => /error/i.test(line))
        .join("\n"),
    );
  };
}
