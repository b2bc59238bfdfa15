import { createHmac } from "node:crypto";
import { fetchDirectly } from "@/lib/fetch-directly";
import { now } from "../store/records";
import type { Letter } from "./outbox";

export type Endpoint = { url: string; secret: string; connectSecret: string };

/** `status` is 0 when no answer came. */
export type Delivery = { id: string; type: string; status: number };

// As long as Stripe's payment page waits for the webhook.
const TIMEOUT_MS: number = 10_000;

export async function post(endpoint: Endpoint, letter: Letter, stop: AbortSignal): Promise<Delivery> {
  const { id, type, payload } = letter;
  const secret = type.startsWith("account.") ? endpoint.connectSecret : endpoint.secret;
  const time = now();
  const signature = createHmac("sha256", secret).update(`${time}.${payload}`).digest("hex");

  try {
    const response = await fetchDirectly(endpoint.url, {
      method: "POST",
      headers: { "content-type": "application/json", "stripe-signature": `t=${time},v1=${signature}` },
      body: payload,
      redirect: "manual",
      signal: AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    await response.bytes();
    return { id, type, status: response.status };
  } catch {
    return { id, type, status: 0 };
  }
}
