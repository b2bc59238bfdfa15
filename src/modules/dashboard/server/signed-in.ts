import { AppError } from "@/lib/errors";
import type { Viewer } from "@/modules/auth/viewer";

/** An error and not a redirect, so that the form which asked keeps what was typed. */
export function requireSignedIn(viewer: Viewer | null): Viewer {
  if (!viewer) throw new AppError(401, "signed_out", "You are signed out.");
  return viewer;
}
