import type { Job } from "@/lib/jobs/job";
import { MAIL_JOBS } from "@/lib/mail/jobs";
import { clearRateLimitsJob } from "@/lib/rate-limit/rate-limit";
import { discardFilesJob } from "@/lib/storage/discard";
import { clearSessionsJob } from "@/modules/auth/server/jobs";
import { CART_JOBS } from "@/modules/checkout/server/jobs";
import { foldShopDaysJob } from "@/modules/dashboard/server/shop-days";
import { importPicturesJob } from "@/modules/imports/server/pictures/import-pictures";
import { resendReceiptsJob } from "@/modules/library/server/lost-receipts";
import { ORDER_JOBS } from "@/modules/orders/server/jobs";
import { rebuildPostingsJob } from "@/modules/products/server/rebuild-postings";

export const JOBS: Job<never>[] = [
  clearRateLimitsJob,
  discardFilesJob,
  clearSessionsJob,
  importPicturesJob,
  resendReceiptsJob,
  ...MAIL_JOBS,
  ...ORDER_JOBS,
  ...CART_JOBS,
  foldShopDaysJob,
  rebuildPostingsJob,
];
