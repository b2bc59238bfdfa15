import { afterAll, expect, test } from "bun:test";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@/testing/folders";
import { runFunroad } from "@/testing/server";
import { loadEnvFile } from "./env-file";

const folder = scratchFolder();
const path = join(folder, ".env");
afterAll(() => rmSync(folder, { recursive: true }));

const ON_WINDOWS = [
  '\uFEFFPORT="4000"',
  "# A comment",
  "FUNROAD_MAIL_FROM='Café <shop@example.com>'",
  "",
  'FUNROAD_DATA="C:\\new\\funroad"',
  "SMTP_URL = smtp://me:pa$$word@mail.example ",
].join("\r\n");

test.each([
  ["UTF-8", Buffer.from(ON_WINDOWS)],
  ["UTF-16", Buffer.from(ON_WINDOWS, "utf16le")],
  ["big-endian UTF-16", Buffer.from(ON_WINDOWS, "utf16le").swap16()],
])("reads %s with a byte-order mark, quotes and CRLF like a clean file", (_encoding, bytes) => {
  writeFileSync(path, bytes);
  const environment = {};
  loadEnvFile(path, environment);
  expect(environment).toEqual({
    PORT: "4000",
    FUNROAD_MAIL_FROM: "Café <shop@example.com>",
    FUNROAD_DATA: "C:\\new\\funroad",
    SMTP_URL: "smtp://me:pa$$word@mail.example",
  });
});

test("the command reads the file in its working folder, and the environment wins over it", async () => {
  writeFileSync(path, '\uFEFFFUNROAD_MODE="live"\r\nPUBLIC_URL="https://market.example"\r\nSMTP_URL=bad\r\n');
  expect(await runFunroad(["start"], { SMTP_URL: "smtp://mail.example" }, folder)).toEqual({
    code: 1,
    stdout: "",
    stderr: "funroad: Live mode needs STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET.\n",
  });
});
