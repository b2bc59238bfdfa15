import type { Job } from "@/lib/jobs/job";
import { paySellerJob } from "./pay-seller";
import { rankSalesJob } from "./rank-sales";
import { reconcileChargeJob } from "./reconcile-charge";
import { sendRefundJob } from "./refund-sale";
import { sweepCheckoutsJob, sweepDebtsJob, sweepPaymentsJob } from "./sweeps";

export const ORDER_JOBS: Job<never>[] = [
  sendRefundJob,
  reconcileChargeJob,
  paySellerJob,
  rankSalesJob,
  sweepCheckoutsJob,
  sweepPaymentsJob,
  sweepDebtsJob,
];
