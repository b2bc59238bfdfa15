import { and, desc, eq, inArray, sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/lib/db/client";
import { AppError, notFoundError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { MAX_AMOUNT } from "@/lib/limits";
import { parseInput, userText } from "@/lib/validation";
import { products } from "@/modules/products/schema";
import { MAX_CODE_LENGTH, normalizeCode } from "../discount";
import { type DiscountCode, discountCodes } from "../schema";

const PERCENT: string = "Enter a whole percentage from 1 to 100.";
const AMOUNT: string = "Enter an amount above zero, of at most eight digits.";
const USES: string = "Enter a whole number from 1 to 1,000,000,000.";

const draftSchema = z
  .object({
    code: userText(MAX_CODE_LENGTH)
      .overwrite(normalizeCode)
      .max(MAX_CODE_LENGTH, `Use at most ${MAX_CODE_LENGTH} characters.`)
      .regex(/^[\p{L}\p{M}\p{N}_-]+$/u, "Use letters, digits and dashes, with no spaces."),
    percentOff: z.int(PERCENT).min(1, PERCENT).max(100, PERCENT).nullish(),
    amountOff: z.int(AMOUNT).min(1, AMOUNT).max(MAX_AMOUNT, AMOUNT).nullish(),
    productIds: z
      .array(userText(64))
      .min(1, "Choose at least one product.")
      .max(1000, "Choose at most 1,000 products.")
      .nullish(),
    startsAt: z.date("Enter a date.").nullish(),
    endsAt: z.date("Enter a date.").nullish(),
    maxUses: z.int(USES).min(1, USES).max(1_000_000_000, USES).nullish(),
  })
  .refine((draft) => Boolean(draft.percentOff) !== Boolean(draft.amountOff), {
    path: ["percentOff"],
    message: "Give either a percentage or an amount.",
  })
  .refine(({ startsAt, endsAt }) => !startsAt || !endsAt || startsAt < endsAt, {
    path: ["endsAt"],
    message: "The end must come after the start.",
  });

export type DiscountDraft = z.input<typeof draftSchema>;

export async function createDiscountCode(tenantId: string, input: DiscountDraft): Promise<DiscountCode> {
  const draft = parseInput(draftSchema, input);
  const productIds = draft.productIds ? [...new Set(draft.productIds)] : null;
  if (productIds) {
    const own = await db().$count(
      products,
      and(eq(products.tenantId, tenantId), inArray(products.id, productIds)),
    );
    if (own !== productIds.length) throw notFoundError("product");
  }

  const [created] = await db()
    .insert(discountCodes)
    .values({ ...draft, productIds, id: newId(), tenantId })
    .onConflictDoNothing()
    .returning();
  if (created) return created;
  const message = "The shop already has this code. End that one first, or pick another.";
  throw new AppError(409, "code_taken", message, { fields: { code: message } });
}

export function listDiscountCodes(tenantId: string): Promise<DiscountCode[]> {
  return db()
    .select()
    .from(discountCodes)
    .where(eq(discountCodes.tenantId, tenantId))
    .orderBy(desc(discountCodes.id));
}

/** A checkout that is already open keeps its discount. */
export async function endDiscountCode(tenantId: string, id: string): Promise<void> {
  const ended = await db()
    .update(discountCodes)
    .set({ endedAt: sql`coalesce(ended_at, now())` })
    .where(and(eq(discountCodes.id, id), eq(discountCodes.tenantId, tenantId)))
    .returning({ id: discountCodes.id });
  if (ended.length === 0) throw notFoundError("discount code");
}
