import { eq } from "drizzle-orm";
import { type Database, db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { sendMail } from "@/lib/mail/send";
import { sessions, users, verifications } from "../schema";
import { passwordChangedMail } from "./mails";

type Person = { id: string; email: string };

export async function afterPasswordChange(person: Person, database: Database = db()): Promise<void> {
  await database.delete(verifications).where(eq(verifications.value, person.id));
  await sendMail(database, passwordChangedMail(person.email));
}

/** A reset proves the mailbox and ends every session, so it also takes an address back from a squatter. */
export function afterPasswordReset(person: Person): Promise<void> {
  return transaction(async (tx) => {
    await tx.delete(sessions).where(eq(sessions.userId, person.id));
    await tx.update(users).set({ emailVerified: true }).where(eq(users.id, person.id));
    await afterPasswordChange(person, tx);
  });
}
