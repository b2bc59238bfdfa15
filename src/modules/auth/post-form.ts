import type { ActionResult } from "@/lib/action-result";

/** Sends a form's values to one of the site's routes, and reads a problem document as a failure. */
export async function postForm(path: string, values: Record<string, string> = {}): Promise<ActionResult> {
  try {
    const response = await fetch(path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(values),
    });
    const { code, detail, fields = {} } = await response.json();
    return response.ok ? { ok: true, value: undefined } : { ok: false, code, message: detail, fields };
  } catch {
    const message = "We could not reach the marketplace. Check your connection and try again.";
    return { ok: false, code: "offline", message, fields: {} };
  }
}
