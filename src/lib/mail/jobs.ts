import type { Job } from "@/lib/jobs/job";

export const MAIL_JOBS: Job<never>[] = [];
