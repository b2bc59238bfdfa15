import { makeSignature } from "better-auth/crypto";
import { listOutbox } from "@/lib/mail/outbox";
import { auth } from "@/modules/auth/server/auth";

/** The headers of a browser in which that account has a new session. It needs no password. */
export async function signedInHeaders(user: { id: string }) {
  const { internalAdapter, authCookies, secret } = await (await auth()).$context;
  const { token } = await internalAdapter.createSession(user.id);
  const signed = `${token}.${await makeSignature(token, secret)}`;
  return { cookie: `${authCookies.sessionToken.name}=${encodeURIComponent(signed)}` };
}

/** What the outbox holds for an address, newest first. */
export async function mailsTo(email: string) {
  return (await listOutbox(email)).map((row) => row.mail);
}
