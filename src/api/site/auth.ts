import type { Context } from "hono";
import type { z } from "zod";
import { parseInput } from "@/lib/validation";
import { signInSchema, signUpSchema } from "@/modules/auth/server/inputs";
import { type Cookies, renewSession } from "@/modules/auth/server/session";
import { signIn, signOut, signUp } from "@/modules/auth/server/sign-in";
import { createRouter, type Router } from "../router";

export const authRoutes: Router = createRouter();

async function inputOf<Schema extends z.ZodType>(
  context: Context,
  schema: Schema,
): Promise<z.output<Schema>> {
  return parseInput(schema, await context.req.json().catch(() => null));
}

function reply(context: Context, cookies: Cookies, body: object = {}): Response {
  for (const cookie of cookies) context.header("set-cookie", cookie, { append: true });
  return context.json(body, 200, { "cache-control": "private, no-store" });
}

authRoutes.get("/api/session", async (context) => {
  const { viewer, cookies } = await renewSession(context.req.raw.headers);
  return reply(context, cookies, { viewer });
});

authRoutes.post("/api/account/sign-up", async (context) =>
  reply(context, await signUp(context.req.raw.headers, await inputOf(context, signUpSchema))),
);

authRoutes.post("/api/account/sign-in", async (context) =>
  reply(context, await signIn(context.req.raw.headers, await inputOf(context, signInSchema))),
);

authRoutes.post("/api/account/sign-out", async (context) =>
  reply(context, await signOut(context.req.raw.headers)),
);
