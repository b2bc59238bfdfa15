import { describe, expect, test } from "bun:test";
import { freePort } from "@/cli/free-port";
import { runJobs, setUpMarketplace } from "@/testing/marketplace";
import { smtpUrl, startSmtpServer } from "@/testing/smtp";
import { db } from "../db/client";
import { transaction } from "../db/transaction";
import type { Mail } from "./mail";
import { listOutbox, OUTBOX_CAPACITY, trimOutboxJob } from "./outbox";
import { renderHtml } from "./render";
import { sendMail } from "./send";
import { trySmtp } from "./smtp";

const MAIL: Mail = {
  to: "buyer@example.com",
  subject: "Your receipt from Café Ünïcode",
  heading: "Thank you",
  paragraphs: ["Your files are ready."],
  rows: [{ label: "Icon pack", value: "€12.00" }],
  action: { label: "View your order", url: "http://localhost/orders/1?token=a&b" },
};

describe("through SMTP", () => {
  const port = freePort();
  setUpMarketplace({ SMTP_URL: smtpUrl(port), FUNROAD_MAIL_FROM: "Market <shop@market.test>" });

  test("a job delivers a mail as HTML and text, and keeps none in the outbox", async () => {
    await using server = await startSmtpServer(port);
    await sendMail(db(), MAIL);
    expect(await runJobs()).toEqual([]);

    const [mail] = server.received;
    expect(server.received).toHaveLength(1);
    expect(mail).toMatchObject({
      recipients: [MAIL.to],
      subject: MAIL.subject,
      from: { address: "shop@market.test" },
    });
    expect(mail?.text).toContain("Icon pack: €12.00\n\nView your order: http://localhost/orders/1?token=a&b");
    expect(mail?.html).toContain('href="http://localhost/orders/1?token=a&amp;b"');
    expect(await listOutbox()).toEqual([]);
  });

  test("a server that is down at first loses no mail and gets each once", async () => {
    await sendMail(db(), [MAIL, { ...MAIL, to: "seller@example.com" }]);
    expect(await runJobs()).toHaveLength(2);
    expect(await runJobs()).toHaveLength(2);

    await using server = await startSmtpServer(port);
    expect([await runJobs(), await runJobs()]).toEqual([[], []]);
    expect(server.received.flatMap((mail) => mail.recipients).sort()).toEqual([
      MAIL.to,
      "seller@example.com",
    ]);
  });

  test("a transaction that fails sends nothing", async () => {
    await using server = await startSmtpServer(port);
    const failing = transaction(async (tx) => {
      await sendMail(tx, MAIL);
      throw new Error("Changed my mind");
    });
    await expect(failing).rejects.toThrow("Changed my mind");
    await runJobs();
    expect(server.received).toEqual([]);
  });

  test("a line break in a subject adds no header and no recipient", async () => {
    await using server = await startSmtpServer(port);
    await sendMail(db(), { ...MAIL, subject: "Hello\r\nBcc: other@example.com\r\n\r\nBody" });
    await runJobs();
    const [mail] = server.received;
    expect(mail).toMatchObject({ recipients: [MAIL.to], subject: "Hello Bcc: other@example.com Body" });
    expect(mail?.headers.map((header) => header.key)).not.toContain("bcc");
  });

  test("trying the server tells a good login from a bad one and from no server", async () => {
    await expect(trySmtp(smtpUrl(port))).rejects.toThrow("ECONNREFUSED");
    await using server = await startSmtpServer(port);
    await trySmtp(smtpUrl(port));
    await expect(trySmtp(smtpUrl(port, "wrong"))).rejects.toThrow("Wrong login");
    expect(server.received).toEqual([]);
  });

  test("a refused recipient holds up no other mail", async () => {
    await using server = await startSmtpServer(port);
    await sendMail(db(), [{ ...MAIL, to: "refused@example.com" }, MAIL]);
    expect(await runJobs()).toMatchObject([
      { output: { message: expect.stringContaining("No such mailbox") } },
    ]);
    expect(server.received.map((mail) => mail.recipients)).toEqual([[MAIL.to]]);
  });
});

describe("in the demo", () => {
  setUpMarketplace();

  test("the outbox keeps the newest mails and no more", async () => {
    const mails = Array.from({ length: OUTBOX_CAPACITY + 3 }, (_, index) => ({
      ...MAIL,
      subject: String(index),
    }));
    await sendMail(db(), mails);
    await trimOutboxJob.run({});
    expect((await listOutbox(undefined, mails.length)).map((row) => row.mail)).toEqual(
      mails.slice(3).reverse(),
    );
  });
});

test("markup in any part of a mail stays text", () => {
  const markup = `"></title><img src=x onerror='alert(1)'>`;
  const html = renderHtml({
    to: MAIL.to,
    subject: markup,
    heading: markup,
    paragraphs: [markup],
    rows: [{ label: markup, value: markup }],
    action: { label: markup, url: `https://market.test/${markup}` },
  });
  expect(html).not.toContain("<img");
  expect(html.split(Bun.escapeHTML(markup))).toHaveLength(8);
  expect(renderHtml({ ...MAIL, action: { label: "Open", url: "javascript:alert(1)" } })).not.toContain(
    "href",
  );
});
