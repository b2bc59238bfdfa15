import { getPublicSettings } from "@/lib/public-settings";
import type { Bucket, Period } from "@/modules/dashboard/totals";

export type LabelledBucket = Bucket & { label: string };

export function withLabels(buckets: Bucket[], { unit }: Period): LabelledBucket[] {
  const format = new Intl.DateTimeFormat(getPublicSettings().locale, {
    timeZone: "UTC",
    month: "short",
    ...(unit === "day" ? { day: "numeric" } : { year: "numeric" }),
  });
  return buckets.map((bucket) => ({ ...bucket, label: format.format(new Date(bucket.start)) }));
}
