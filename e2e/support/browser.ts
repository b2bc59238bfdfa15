import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";

// The shell comes first: the others build a window's own interface for every test, even when headless.
const PROGRAMS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

function installedBrowser() {
  const onPath = PROGRAMS.map((name) => Bun.which(name));
  const elsewhere = [
    chromium.executablePath(),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  ];
  return [...onPath, ...elsewhere].find((path) => path && existsSync(path));
}

function run(command: string, ...args: string[]) {
  return (
    spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } })
      .status === 0
  );
}

export function installDebianPackage(name: string) {
  if (process.getuid?.() !== 0 || !Bun.which("apt-get")) return false;
  return (
    run("apt-get", "update", "-qq") && run("apt-get", "install", "-y", "-qq", "--no-install-recommends", name)
  );
}

/** The configured or installed Chromium, else Debian's, else Playwright's download. */
export function ensureBrowser() {
  const configured = process.env.CHROMIUM_PATH;
  if (configured && !existsSync(configured))
    throw new Error(`CHROMIUM_PATH names ${configured}, which does not exist.`);
  if (configured) return configured;

  if (!installedBrowser()) installDebianPackage("chromium-headless-shell");
  if (!installedBrowser()) run(process.execPath, "x", "playwright", "install", "chromium", "--no-shell");
  const browser = installedBrowser();
  if (!browser) throw new Error("No browser could be installed. Install Chromium, or set CHROMIUM_PATH.");
  return browser;
}
