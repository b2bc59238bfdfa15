import type { Database } from "../db/client";
import { newId } from "../ids";
import { enqueue } from "../jobs/queue";
import { sendMailJob } from "./jobs";
import type { Mail } from "./mail";
import { keepInOutbox, usesOutbox } from "./outbox";

/** Pass the transaction that gives cause for the mail: it goes out if and only if that commits. */
export function sendMail(database: Database, mail: Mail | Mail[]): Promise<void> {
  const mails = [mail].flat();
  if (usesOutbox()) return keepInOutbox(database, mails);
  return enqueue(
    database,
    sendMailJob,
    mails.map((each) => ({ id: newId(), mail: each })),
  );
}
