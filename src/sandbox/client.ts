import { fetchDirectly } from "@/lib/fetch-directly";
import { CARDS } from "./cards";
import type { Address } from "./store/records";

function postForm(url: string, fields: Record<string, string>): Promise<Response> {
  return fetchDirectly(url, { method: "POST", body: new URLSearchParams(fields), redirect: "manual" });
}

/** Pays with no browser: 303 to the success URL, 402 for a declined card, 410 once the session has expired. */
export function payAt(
  url: string,
  card: string = CARDS.success,
  address: Partial<Address> = {},
): Promise<Response> {
  return postForm(url, { card, ...address });
}

/** Fills in the form behind an account link, with no browser. */
export async function finishOnboarding(url: string): Promise<void> {
  const response = await postForm(url, { action: "finish" });
  if (response.status !== 303) throw new Error(`The sandbox's onboarding page answered ${response.status}.`);
}
