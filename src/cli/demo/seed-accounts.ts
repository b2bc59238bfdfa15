import { db } from "@/lib/db/client";
import { newId } from "@/lib/ids";
import { users } from "@/modules/auth/schema";
import { createAccount, findAccount } from "@/modules/auth/server/accounts";
import type { Viewer } from "@/modules/auth/viewer";
import { DEMO_EMAILS, DEMO_PASSWORD } from "./accounts";

export type DemoAccounts = { buyer: Viewer; seller: Viewer; studio: Viewer; reviewers: Viewer[] };

const REVIEWERS: number = 12;

async function withPassword(name: string, email: string, isOperator = false): Promise<Viewer> {
  const account = { name, email, password: DEMO_PASSWORD, emailVerified: true, isOperator };
  return (await findAccount(email)) ?? createAccount(account);
}

/** Nobody signs in as these, so they have no password. */
async function seedReviewers(): Promise<Viewer[]> {
  const rows = Array.from({ length: REVIEWERS }, (_, index) => ({
    id: newId(),
    name: `Demo buyer ${index + 1}`,
    email: `demo-buyer-${index + 1}@example.com`,
    emailVerified: true,
  }));
  return db()
    .insert(users)
    .values(rows)
    .onConflictDoUpdate({ target: users.email, set: { emailVerified: true } })
    .returning();
}

export async function seedAccounts(): Promise<DemoAccounts> {
  const [buyer, seller, studio, reviewers] = await Promise.all([
    withPassword("Demo buyer", DEMO_EMAILS.buyer),
    withPassword("Demo seller", DEMO_EMAILS.seller),
    withPassword("Demo studio", "studio@example.com"),
    seedReviewers(),
    withPassword("Demo operator", DEMO_EMAILS.admin, true),
  ]);
  return { buyer, seller, studio, reviewers };
}
