import { clientAddress, enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";

const MINUTE: number = 60;
const HOUR: number = 60 * MINUTE;

const GUESSES_BY_CLIENT: RateLimit = { name: "password-client", max: 100, seconds: 10 * MINUTE };
const GUESSES_BY_PAIR: RateLimit = { name: "password-pair", max: 15, seconds: 10 * MINUTE };
// Higher than one client can reach, so that a stranger cannot lock an account's owner out alone.
const GUESSES_BY_ACCOUNT: RateLimit = { name: "password-account", max: 150, seconds: HOUR };
const SIGN_UPS: RateLimit = { name: "sign-up", max: 30, seconds: HOUR };
const MAIL_BY_CLIENT: RateLimit = { name: "mail-client", max: 30, seconds: HOUR };

export async function limitPasswordGuesses(headers: Headers, email: string): Promise<void> {
  await enforceRateLimit(GUESSES_BY_CLIENT, clientAddress(headers));
  await enforceRateLimit(GUESSES_BY_PAIR, `${clientAddress(headers)} ${email}`);
  await enforceRateLimit(GUESSES_BY_ACCOUNT, email);
}

export function limitSignUps(headers: Headers): Promise<void> {
  return enforceRateLimit(SIGN_UPS, clientAddress(headers));
}

/** Counts whether or not a mail follows, so that a refusal says nothing about the address. */
export async function limitMail(headers: Headers, kind: string, recipient: string): Promise<void> {
  await enforceRateLimit(MAIL_BY_CLIENT, clientAddress(headers));
  await enforceRateLimit({ name: `mail-${kind}`, max: 5, seconds: HOUR }, recipient);
}
