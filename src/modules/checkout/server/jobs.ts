import type { Job } from "@/lib/jobs/job";

export const CART_JOBS: Job<never>[] = [];
