import type { Job } from "../jobs/job";
import type { Mail } from "./mail";
import { trimOutboxJob } from "./outbox";
import { deliver } from "./smtp";

export const sendMailJob: Job<{ id: string; mail: Mail }> = {
  name: "send-mail",
  run: ({ id, mail }) => deliver(id, mail),
};

export const MAIL_JOBS: Job<never>[] = [sendMailJob, trimOutboxJob];
