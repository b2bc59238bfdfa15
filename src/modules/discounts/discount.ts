import type { DiscountCode } from "./schema";

export const MAX_CODE_LENGTH: number = 40;
export const MAX_CODES_PER_ORDER: number = 10;

export type DiscountState = "active" | "scheduled" | "expired" | "used-up" | "ended";

/** Letter case and outer spaces do not matter. */
export function normalizeCode(code: string): string {
  return code.normalize("NFKC").trim().toUpperCase();
}

export function discountState(
  code: Pick<DiscountCode, "startsAt" | "endsAt" | "endedAt" | "uses" | "maxUses">,
  now: Date = new Date(),
): DiscountState {
  if (code.endedAt) return "ended";
  if (code.endsAt && code.endsAt <= now) return "expired";
  if (code.startsAt && code.startsAt > now) return "scheduled";
  return code.maxUses !== null && code.uses >= code.maxUses ? "used-up" : "active";
}
