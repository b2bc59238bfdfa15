import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { sendMail } from "@/lib/mail/send";
import type { Viewer } from "../viewer";
import { auth } from "./auth";
import { limitMail } from "./limits";
import { verificationMail } from "./mails";
import { requireSignedIn } from "./session";

export type Verification = "verified" | "invalid" | "needs-sign-in";

const LINK_SECONDS: number = 24 * 60 * 60;

export async function sendVerification({ id, email }: Viewer): Promise<void> {
  const { createEmailVerificationToken } = await import("better-auth/api");
  const token = await createEmailVerificationToken(getConfig().secret, email, undefined, LINK_SECONDS, {
    userId: id,
  });
  await sendMail(db(), verificationMail(email, token));
}

export async function resendVerification(headers: Headers): Promise<void> {
  const viewer = await requireSignedIn(headers);
  if (viewer.emailVerified) return;
  await limitMail(headers, "verification", viewer.email);
  await sendVerification(viewer);
}

/**
 * The link counts only in a browser that is signed in to its account. Otherwise someone could sign up with another's
 * address, wait for its owner to click, and collect the owner's purchases.
 */
export async function verifyAddress(viewer: Viewer | null, token: string): Promise<Verification> {
  const { verifyJWT } = await import("better-auth/crypto");
  const claims = await verifyJWT<{ userId?: string }>(token, getConfig().secret);
  if (!claims) return "invalid";
  if (!viewer || claims.userId !== viewer.id) return "needs-sign-in";
  await (await auth()).api.verifyEmail({ query: { token } });
  return "verified";
}
