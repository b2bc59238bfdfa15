import { MAX_CATALOGUE_BYTES } from "@/lib/limits";
import { CATALOGUE_TOO_LARGE, type Remark } from "./catalogue";
import type { ImportSummary } from "./summary";

export type Refusal = { detail: string; problems?: Remark[] };
export type Answer = { summary: ImportSummary } | { refusal: Refusal };

const NO_ANSWER: string =
  "No answer came. Check your connection, and choose the file again if you have changed it. Importing twice doubles nothing.";

/** Empty parameters are left out. */
export async function sendCatalogue(
  path: string,
  file: File,
  query: Record<string, string>,
): Promise<Answer> {
  if (file.size > MAX_CATALOGUE_BYTES) return { refusal: { detail: CATALOGUE_TOO_LARGE } };
  try {
    const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
    const headers = { "content-type": "application/octet-stream" };
    const response = await fetch(`/api/imports/${path}?${search}`, { method: "POST", headers, body: file });
    return response.ok ? { summary: await response.json() } : { refusal: await response.json() };
  } catch {
    return { refusal: { detail: NO_ANSWER } };
  }
}
