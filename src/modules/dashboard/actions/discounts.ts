"use server";

import { z } from "zod";
import type { ActionResult } from "@/lib/action-result";
import { parseInput } from "@/lib/validation";
import { createDiscountCode, endDiscountCode } from "@/modules/discounts/server/codes";
import { asOwner } from "../server/current-shop";
import { parseId, typedAmount, typedCount } from "../server/typed-values";

const typedPercentage: z.ZodType<number, string> = z
  .string()
  .trim()
  .regex(/^\d{1,3} ?%?$/, "Enter a whole percentage from 1 to 100.")
  .transform((text) => Number.parseInt(text, 10));

const instant: z.ZodType<Date, string> = z.iso
  .datetime("Enter a date and a time.")
  .transform((text) => new Date(text));

const fieldsSchema = z.object({
  code: z.string(),
  percentOff: typedPercentage.optional(),
  amountOff: typedAmount.optional(),
  productIds: z.array(z.string()).optional(),
  startsAt: instant.optional(),
  endsAt: instant.refine((end) => end > new Date(), "That time has already passed.").optional(),
  maxUses: typedCount,
});

export async function createDiscountAction(
  slug: string,
  fields: z.input<typeof fieldsSchema>,
): Promise<ActionResult> {
  return asOwner(slug, async (shop) => {
    await createDiscountCode(shop.id, parseInput(fieldsSchema, fields));
  });
}

export async function endDiscountAction(slug: string, codeId: string): Promise<ActionResult> {
  return asOwner(slug, (shop) => endDiscountCode(shop.id, parseId(codeId)));
}
