import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { AppError } from "@/lib/errors";
import { sessions } from "../schema";
import { createAccount } from "./accounts";
import { auth, isRefusal } from "./auth";
import { limitPasswordGuesses, limitSignUps } from "./limits";
import { type Cookies, requireSignedIn } from "./session";
import { sendVerification } from "./verification";

type Credentials = { email: string; password: string };

export async function openSession(headers: Headers, { email, password }: Credentials): Promise<Cookies> {
  try {
    const result = await (await auth()).api.signInEmail({
      headers,
      body: { email, password },
      returnHeaders: true,
    });
    return result.headers.getSetCookie();
  } catch (error) {
    if (!isRefusal(error, "INVALID_EMAIL_OR_PASSWORD")) throw error;
    throw new AppError(403, "wrong_credentials", "That email and password do not match. Try again.");
  }
}

export async function signIn(headers: Headers, credentials: Credentials): Promise<Cookies> {
  await limitPasswordGuesses(headers, credentials.email);
  return openSession(headers, credentials);
}

export async function signUp(
  headers: Headers,
  { name, email, password }: Credentials & { name: string },
): Promise<Cookies> {
  await limitSignUps(headers);
  await sendVerification(await createAccount({ name, email, password }));
  return openSession(headers, { email, password });
}

export async function signOut(headers: Headers): Promise<Cookies> {
  const result = await (await auth()).api.signOut({ headers, returnHeaders: true });
  return result.headers.getSetCookie();
}

export async function signOutEverywhere(headers: Headers): Promise<Cookies> {
  const viewer = await requireSignedIn(headers);
  await db().delete(sessions).where(eq(sessions.userId, viewer.id));
  return signOut(headers);
}
