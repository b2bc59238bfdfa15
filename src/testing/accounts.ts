import { makeSignature } from "better-auth/crypto";
import { newId } from "@/lib/ids";
import { listOutbox } from "@/lib/mail/outbox";
import { CLIENT_ADDRESS_HEADER } from "@/lib/rate-limit/rate-limit";
import { auth } from "@/modules/auth/server/auth";
import { getViewer } from "@/modules/auth/server/session";
import { callApi } from "./marketplace";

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

export const PASSWORD = "correct horse battery";

/** Posts to the account routes and keeps their cookies, as a browser at that address would. */
export function newBrowser(address = "192.0.2.100") {
  const cookies = new Map<string, string>();
  const headers = () => ({ cookie: [...cookies.values()].join("; "), [CLIENT_ADDRESS_HEADER]: address });

  async function post(route: string, json: object = {}) {
    const response = await callApi(`/api/account/${route}`, { json, headers: headers() });
    for (const cookie of response.headers.getSetCookie())
      cookies.set(cookie.split("=")[0]!, cookie.split(";")[0]!);
    return response;
  }

  const viewer = () => getViewer(new Headers(headers()));

  async function signUp(email = `${newId()}@example.com`) {
    const response = await post("sign-up", { name: "Test buyer", email, password: PASSWORD });
    if (!response.ok) throw new Error(await response.text());
    return (await viewer())!;
  }

  return { headers, post, viewer, signUp };
}

/** The token in the link of the newest mail to an address. */
export async function mailedToken(email: string) {
  const [mail] = await mailsTo(email);
  return new URL(mail!.action!.url).searchParams.get("token")!;
}
