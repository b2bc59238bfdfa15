import { db } from "@/lib/db/client";
import { newId } from "@/lib/ids";
import { users } from "@/modules/auth/schema";
import { createAccount, findAccount } from "@/modules/auth/server/accounts";
import type { Viewer } from "@/modules/auth/viewer";
import { handleOf } from "@/modules/products/words";
import { DEMO_EMAILS, DEMO_PASSWORD } from "./accounts";

export type DemoAccounts = { buyer: Viewer; seller: Viewer; studio: Viewer; reviewers: Viewer[] };

const REVIEWERS: number = 12;

async function withPassword(name: string, email: string, isOperator = false): Promise<Viewer> {
  const account = { name, email, password: DEMO_PASSWORD, emailVerified: true, isOperator };
  return (await findAccount(email)) ?? createAccount(account);
}

/** An account that nobody signs in to. */
export async function withoutPassword(name: string): Promise<Viewer> {
  const email = `${handleOf(name)}@example.com`;
  const account = { id: newId(), name, email, emailVerified: true, isOperator: false };
  await db().insert(users).values(account).onConflictDoNothing();
  return (await findAccount(email)) ?? account;
}

export async function seedAccounts(): Promise<DemoAccounts> {
  const [buyer, seller, studio, reviewers] = await Promise.all([
    withPassword("Demo buyer", DEMO_EMAILS.buyer),
    withPassword("Demo seller", DEMO_EMAILS.seller),
    withPassword("Demo studio", "studio@example.com"),
    Promise.all(Array.from({ length: REVIEWERS }, (_, index) => withoutPassword(`Demo buyer ${index + 1}`))),
    withPassword("Demo operator", DEMO_EMAILS.admin, true),
  ]);
  return { buyer, seller, studio, reviewers };
}
