import { expect, test } from "bun:test";
import { getConfig, setConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { sendMail } from "@/lib/mail/send";
import { setUpMarketplace } from "@/testing/marketplace";
import OutboxPage from "./page";

setUpMarketplace();

const open = () => OutboxPage({ searchParams: Promise.resolve({}) });

test("what a demo left in the outbox cannot be read in live mode, or once mail is really sent", async () => {
  await sendMail(db(), { to: "ada@example.com", subject: "Reset", heading: "Reset", paragraphs: [] });
  expect(await open()).toMatchObject({ props: { rows: [{ recipient: "ada@example.com" }] } });

  const demo = getConfig();
  using stack = new DisposableStack();
  stack.defer(() => setConfig(demo));
  for (const change of [{ mode: "live" }, { smtpUrl: "smtp://mail.invalid" }] as const) {
    setConfig({ ...demo, ...change });
    await expect(open()).rejects.toMatchObject({ digest: expect.stringContaining("404") });
  }
});
