import type { Job } from "@/lib/jobs/job";

export const ORDER_JOBS: Job<never>[] = [];
