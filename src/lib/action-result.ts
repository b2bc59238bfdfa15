import { isAppError } from "./errors";
import type { FieldErrors } from "./validation";

export type ActionFailure = { ok: false; code: string; message: string; fields: FieldErrors };
export type ActionResult<T = void> = { ok: true; value: T } | ActionFailure;

/** Next hides a thrown error's message in production, so a server action returns expected failures. */
export async function attempt<T>(action: () => Promise<T>): Promise<ActionResult<T>> {
  try {
    return { ok: true, value: await action() };
  } catch (error) {
    if (!isAppError(error)) throw error;
    const fields = Object.entries(error.details.fields ?? {}).map(([name, text]) => [name, String(text)]);
    return { ok: false, code: error.code, message: error.message, fields: Object.fromEntries(fields) };
  }
}
