import { text } from "node:stream/consumers";
import PostalMime, { type Email } from "postal-mime";
import { SMTPServer } from "smtp-server";

const SMTP_LOGIN = { user: "funroad", password: "p@ss word" };

export function smtpUrl(port: number, password = SMTP_LOGIN.password) {
  return `smtp://${SMTP_LOGIN.user}:${encodeURIComponent(password)}@127.0.0.1:${port}`;
}

/** A real SMTP server on loopback. It wants a login, and refuses recipients whose address begins with `refused`. */
export async function startSmtpServer(port: number) {
  const received: (Email & { recipients: string[] })[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth({ username, password }, _session, done) {
      if (username === SMTP_LOGIN.user && password === SMTP_LOGIN.password) done(null, { user: username });
      else done(new Error("Wrong login"));
    },
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith("refused") ? new Error("No such mailbox") : null),
    async onData(stream, session, done) {
      const recipients = session.envelope.rcptTo.map(({ address }) => address);
      received.push({ ...(await PostalMime.parse(await text(stream))), recipients });
      done();
    },
  });
  await new Promise<void>((resolve) => server.listen(port, "127.0.0.1", resolve));
  return { received, [Symbol.asyncDispose]: () => new Promise<void>((resolve) => server.close(resolve)) };
}
