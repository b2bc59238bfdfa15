import { AppError } from "@/lib/errors";
import type { Viewer } from "../viewer";
import { auth, isRefusal } from "./auth";
import { limitMail, limitPasswordGuesses } from "./limits";
import { afterPasswordChange } from "./password-changed";
import { type Cookies, requireSignedIn } from "./session";
import { openSession } from "./sign-in";

function refuseWrongPassword(error: unknown): never {
  if (!isRefusal(error, "INVALID_PASSWORD")) throw error;
  const message = "That is not your password.";
  throw new AppError(403, "wrong_password", message, { fields: { password: message } });
}

/** Answers the same whether or not the address has an account. */
export async function requestPasswordReset(headers: Headers, email: string): Promise<void> {
  await limitMail(headers, "password-reset", email);
  await (await auth()).api.requestPasswordReset({ body: { email } });
}

/** The account that a reset link belongs to, while the link works. */
export async function findResetAccount(token: string): Promise<{ email: string } | null> {
  if (!/^\w{1,64}$/.test(token)) return null;
  const { internalAdapter } = await (await auth()).$context;
  const link = await internalAdapter.findVerificationValue(`reset-password:${token}`);
  return link && link.expiresAt > new Date() ? internalAdapter.findUserById(link.value) : null;
}

export async function resetPassword(headers: Headers, token: string, password: string): Promise<Cookies> {
  const expired = new AppError(410, "link_expired", "This link has expired or was used. Ask for a new one.");
  const account = await findResetAccount(token);
  if (!account) throw expired;

  const { api } = await auth();
  await api.resetPassword({ body: { token, newPassword: password } }).catch((error) => {
    throw isRefusal(error, "INVALID_TOKEN") ? expired : error;
  });
  return openSession(headers, { email: account.email, password });
}

/** Signs every other device out. */
export async function changePassword(
  headers: Headers,
  password: string,
  newPassword: string,
): Promise<Cookies> {
  const viewer = await requireSignedIn(headers);
  await limitPasswordGuesses(headers, viewer.email);
  // An account that nobody has verified must not be a way to fill a stranger's mailbox.
  if (!viewer.emailVerified) await limitMail(headers, "password-change", viewer.email);

  const { api } = await auth();
  const body = { currentPassword: password, newPassword, revokeOtherSessions: true };
  const result = await api.changePassword({ headers, body, returnHeaders: true }).catch(refuseWrongPassword);
  await afterPasswordChange(viewer);
  return result.headers.getSetCookie();
}

/** For what cannot be undone, an open session is not enough. */
export async function confirmPassword(headers: Headers, password: string): Promise<Viewer> {
  const viewer = await requireSignedIn(headers);
  await limitPasswordGuesses(headers, viewer.email);
  await (await auth()).api.verifyPassword({ headers, body: { password } }).catch(refuseWrongPassword);
  return viewer;
}
