import type { Transporter } from "nodemailer";
import { getConfig } from "../config";
import type { Mail } from "./mail";
import { renderHtml, renderText } from "./render";

async function connect(url: string): Promise<Transporter> {
  const { createTransport } = await import("nodemailer");
  return createTransport({
    url,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 60_000,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
}

/** `id` is the same on every attempt, so a mail program can drop a copy that a retry sent twice. */
export async function deliver(id: string, mail: Mail): Promise<void> {
  const { smtpUrl, mailFrom, publicUrl } = getConfig();
  if (!smtpUrl) throw new Error("Set SMTP_URL to send mail.");
  const transport = await connect(smtpUrl);
  await transport.sendMail({
    messageId: `<${id}@${new URL(publicUrl).hostname}>`,
    from: mailFrom,
    // As a string, it would be parsed as a list of addresses.
    to: { name: "", address: mail.to },
    subject: mail.subject.replace(/[\p{Cc}\s]+/gu, " "),
    text: renderText(mail),
    html: renderHtml(mail),
  });
}

/** Connects and signs in without sending anything. Rejects with the server's reason. */
export async function trySmtp(url: string): Promise<void> {
  const transport = await connect(url);
  await transport.verify();
}
