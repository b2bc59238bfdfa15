import type { Context } from "hono";
import { z } from "zod";
import { emailSchema } from "@/lib/validation";
import {
  accountEmailSchema,
  nameSchema,
  newPasswordSchema,
  passwordSchema,
  signInSchema,
  signUpSchema,
} from "@/modules/auth/server/inputs";
import {
  changePassword,
  confirmPassword,
  requestPasswordReset,
  resetPassword,
} from "@/modules/auth/server/passwords";
import { type Cookies, renewSession, requireSignedIn } from "@/modules/auth/server/session";
import { signIn, signOut, signOutEverywhere, signUp } from "@/modules/auth/server/sign-in";
import { resendVerification } from "@/modules/auth/server/verification";
import { requestLostReceipts } from "@/modules/library/server/lost-receipts";
import { deleteAccount } from "@/modules/privacy/server/delete-account";
import { exportAccount } from "@/modules/privacy/server/export-account";
import { renameAccount } from "@/modules/privacy/server/rename-account";
import { createRouter, type Router } from "../router";
import { jsonInput } from "./json-input";
import { PERSONAL } from "./personal";

export const authRoutes: Router = createRouter();

const NOTHING: z.ZodType = z.unknown();

function reply(context: Context, cookies: Cookies, body: object): Response {
  for (const cookie of cookies) context.header("set-cookie", cookie, { append: true });
  return context.json(body, 200, PERSONAL);
}

/** A route that a form posts JSON to. The work may return cookies to set. */
function form<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
  work: (headers: Headers, input: z.output<Schema>) => Promise<Cookies> | Promise<void>,
): void {
  authRoutes.post(`/api/account/${name}`, async (context) => {
    const input = await jsonInput(context, schema);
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
  renameAccount(await requireSignedIn(headers), name),
);

form("lost-receipt", z.object({ email: emailSchema }), (headers, { email }) =>
  requestLostReceipts(headers, email),
);

form("delete", z.object({ password: passwordSchema }), async (headers, { password }) => {
  await deleteAccount(await confirmPassword(headers, password));
  return signOut(headers);
});

authRoutes.get("/api/account/export", async (context) => {
  const data = await exportAccount(await requireSignedIn(context.req.raw.headers));
  return context.body(JSON.stringify(data, null, 2), 200, {
    "content-type": "application/json",
    "content-disposition": 'attachment; filename="funroad-account.json"',
    ...PERSONAL,
  });
});
