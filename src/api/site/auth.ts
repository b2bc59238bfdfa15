import type { Context } from "hono";
import { z } from "zod";
import { parseInput } from "@/lib/validation";
import { updateAccount } from "@/modules/auth/server/accounts";
import {
  accountEmailSchema,
  nameSchema,
  newPasswordSchema,
  passwordSchema,
  signInSchema,
  signUpSchema,
} from "@/modules/auth/server/inputs";
import { changePassword, requestPasswordReset, resetPassword } from "@/modules/auth/server/passwords";
import { type Cookies, renewSession, requireSignedIn } from "@/modules/auth/server/session";
import { signIn, signOut, signOutEverywhere, signUp } from "@/modules/auth/server/sign-in";
import { resendVerification } from "@/modules/auth/server/verification";
import { createRouter, type Router } from "../router";

export const authRoutes: Router = createRouter();

const NOTHING: z.ZodType = z.unknown();

function reply(context: Context, cookies: Cookies, body: object): Response {
  for (const cookie of cookies) context.header("set-cookie", cookie, { append: true });
  return context.json(body, 200, { "cache-control": "private, no-store" });
}

/** A route that a form posts JSON to. The work may return cookies to set. */
function form<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
  work: (headers: Headers, input: z.output<Schema>) => Promise<Cookies> | Promise<void>,
): void {
  authRoutes.post(`/api/account/${name}`, async (context) => {
    const input = parseInput(schema, await context.req.json().catch(() => null));
    return reply(context, (await work(context.req.raw.headers, input)) ?? [], {});
  });
}

authRoutes.get("/api/session", async (context) => {
  const { viewer, cookies } = await renewSession(context.req.raw.headers);
  return reply(context, cookies, { viewer });
});

form("sign-up", signUpSchema, signUp);
form("sign-in", signInSchema, signIn);
form("sign-out", NOTHING, signOut);
form("sign-out-everywhere", NOTHING, signOutEverywhere);
form("resend-verification", NOTHING, resendVerification);

form("forgot-password", z.object({ email: accountEmailSchema }), (headers, { email }) =>
  requestPasswordReset(headers, email),
);

form("reset-password", z.object({ token: z.string(), newPassword: newPasswordSchema }), (headers, input) =>
  resetPassword(headers, input.token, input.newPassword),
);

form(
  "change-password",
  z.object({ password: passwordSchema, newPassword: newPasswordSchema }),
  (headers, input) => changePassword(headers, input.password, input.newPassword),
);

form("rename", z.object({ name: nameSchema }), async (headers, { name }) =>
  updateAccount((await requireSignedIn(headers)).id, { name }),
);
