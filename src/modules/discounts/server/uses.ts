import { and, inArray, isNull } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { type RowLocker, rowLocker } from "@/lib/db/lock-rows";
import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { AppError } from "@/lib/errors";
import { type DiscountCode, discountCodes } from "../schema";

/** Two shops may use the same word; each code then covers its own shop. */
export async function findDiscountCodes(codes: string[], tenantIds: string[]): Promise<DiscountCode[]> {
  if (codes.length === 0) return [];
  const { code, tenantId, endedAt } = discountCodes;
  return db()
    .select()
    .from(discountCodes)
    .where(and(inArray(code, codes), inArray(tenantId, tenantIds), isNull(endedAt)));
}

const lockCodes: RowLocker = rowLocker("discount_codes");

const changeUses: Statement<{ id: string }> = prepared(`
  update discount_codes set uses = uses + $2
  where id = any($1) and (max_uses is null or uses + $2 <= max_uses) returning id`);

export async function takeDiscountUses(tx: Transaction, codeIds: string[]): Promise<void> {
  if (codeIds.length === 0) return;
  await lockCodes(tx, codeIds);
  const taken = await changeUses(tx, [codeIds, 1]);
  if (taken.length < codeIds.length) {
    throw new AppError(409, "invalid_discount", "A discount code in this order has just been used up.");
  }
}

export async function returnDiscountUses(tx: Transaction, codeIds: string[]): Promise<void> {
  if (codeIds.length === 0) return;
  await lockCodes(tx, codeIds);
  await changeUses(tx, [codeIds, -1]);
}
