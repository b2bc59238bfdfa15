import type { Auth } from "better-auth/types";
import { singleton } from "@/lib/singleton";

/**
 * better-auth, loaded on first use. None of its HTTP routes is served: Funroad's own call it, after their rate limits.
 */
export const auth: () => Promise<Auth> = singleton("auth", async () => {
  const { createBetterAuth } = await import("./better-auth");
  return createBetterAuth();
});

export function isRefusal(error: unknown, ...codes: string[]): boolean {
  const body = error instanceof Error && "body" in error ? error.body : null;
  return typeof body === "object" && body !== null && "code" in body && codes.includes(String(body.code));
}
