import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { betterAuth } from "better-auth/minimal";
import type { Auth, BetterAuthOptions } from "better-auth/types";
import { getConfig } from "@/lib/config";
import { cookiesAreSecure, sharedCookieDomain } from "@/lib/cookies";
import { db } from "@/lib/db/client";
import { newId } from "@/lib/ids";
import { log } from "@/lib/log";
import { sendMail } from "@/lib/mail/send";
import { CLIENT_ADDRESS_HEADER } from "@/lib/rate-limit/rate-limit";
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from "../password-rules";
import { accounts, sessions, users, verifications } from "../schema";
import { passwordResetMail } from "./mails";
import { afterPasswordReset } from "./password-changed";
import { COOKIE_PREFIX } from "./session-cookie";

const DAY: number = 24 * 60 * 60;

export function createBetterAuth(): Auth {
  const { publicUrl, secret } = getConfig();
  const domain = sharedCookieDomain();
  // The variable would overrule the option below.
  process.env.BETTER_AUTH_TELEMETRY = "0";

  return betterAuth<BetterAuthOptions>({
    baseURL: publicUrl,
    secret,
    telemetry: { enabled: false },
    logger: { level: "error", log: (_level, message) => log().error(message) },
    database: drizzleAdapter(db(), {
      provider: "pg",
      schema: { user: users, session: sessions, account: accounts, verification: verifications },
    }),
    user: { additionalFields: { isOperator: { type: "boolean", defaultValue: false, input: false } } },
    session: { expiresIn: 30 * DAY, updateAge: DAY },
    verification: { storeIdentifier: "hashed" },
    emailAndPassword: {
      enabled: true,
      minPasswordLength: MIN_PASSWORD_LENGTH,
      maxPasswordLength: MAX_PASSWORD_LENGTH,
      sendResetPassword: ({ user, token }) => sendMail(db(), passwordResetMail(user.email, token)),
      onPasswordReset: ({ user }) => afterPasswordReset(user),
    },
    advanced: {
      cookiePrefix: COOKIE_PREFIX,
      useSecureCookies: cookiesAreSecure(),
      crossSubDomainCookies: { enabled: domain !== undefined, domain },
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS_HEADER] },
      database: { generateId: () => newId() },
    },
  });
}
