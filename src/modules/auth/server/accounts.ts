import { eq } from "drizzle-orm";
import { type Database, db } from "@/lib/db/client";
import { violates } from "@/lib/db/errors";
import { transaction } from "@/lib/db/transaction";
import { AppError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { parseInput } from "@/lib/validation";
import { accounts, users } from "../schema";
import type { Viewer } from "../viewer";
import { signUpSchema } from "./inputs";

type NewAccount = {
  name: string;
  email: string;
  password: string;
  emailVerified?: boolean;
  isOperator?: boolean;
};

/** Makes an account and no more: it sends no mail and signs nobody in. */
export async function createAccount(account: NewAccount): Promise<Viewer> {
  const { name, email, password } = parseInput(signUpSchema, account);
  const { emailVerified = false, isOperator = false } = account;
  const { hashPassword } = await import("better-auth/crypto");
  const user = { id: newId(), name, email, emailVerified, isOperator };
  const credential = { providerId: "credential", password: await hashPassword(password) };
  try {
    await transaction(async (tx) => {
      await tx.insert(users).values(user);
      await tx.insert(accounts).values({ ...credential, id: newId(), userId: user.id, accountId: user.id });
    });
    return user;
  } catch (error) {
    if (!violates(error, "users_email_unique")) throw error;
    const message =
      "This address already has an account. Sign in, or reset its password if you do not know it.";
    throw new AppError(409, "email_taken", message, { fields: { email: message } });
  }
}

export async function findAccount(email: string): Promise<Viewer | undefined> {
  const { id, name, emailVerified, isOperator } = users;
  const [account] = await db()
    .select({ id, name, email: users.email, emailVerified, isOperator })
    .from(users)
    .where(eq(users.email, email.trim().toLowerCase()));
  return account;
}

export async function updateAccount(
  id: string,
  changes: Partial<Pick<Viewer, "name" | "isOperator">>,
  database: Database = db(),
): Promise<void> {
  await database
    .update(users)
    .set({ ...changes, updatedAt: new Date() })
    .where(eq(users.id, id));
}
