import type { User } from "better-auth/types";
import { AppError } from "@/lib/errors";
import type { Viewer } from "../viewer";
import { auth } from "./auth";
import { hasSessionCookie } from "./session-cookie";

/** Values for `Set-Cookie` headers. */
export type Cookies = string[];

function viewerOf(user: User & { isOperator?: boolean }): Viewer {
  const { id, name, email, emailVerified, isOperator = false } = user;
  return { id, name, email, emailVerified, isOperator };
}

export async function getViewer(headers: Headers): Promise<Viewer | null> {
  if (!hasSessionCookie(headers)) return null;
  const session = await (await auth()).api.getSession({ headers, query: { disableRefresh: true } });
  return session && viewerOf(session.user);
}

/** For API routes. A page sends a guest to sign in with `requireViewer`. */
export async function requireSignedIn(headers: Headers): Promise<Viewer> {
  const viewer = await getViewer(headers);
  if (!viewer) throw new AppError(401, "signed_out", "Sign in first.");
  return viewer;
}

/** Also extends a session that is in use, which only a caller that can set cookies may do. */
export async function renewSession(headers: Headers): Promise<{ viewer: Viewer | null; cookies: Cookies }> {
  if (!hasSessionCookie(headers)) return { viewer: null, cookies: [] };
  const result = await (await auth()).api.getSession({ headers, returnHeaders: true });
  return {
    viewer: result.response && viewerOf(result.response.user),
    cookies: result.headers.getSetCookie(),
  };
}
