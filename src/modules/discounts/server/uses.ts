import { and, inArray, isNull } from "drizzle-orm";
import { db } from "@/lib/db/client";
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

const changeUses: Statement<{ id: string }> = prepared(`
  with locked as (select id, uses, max_uses from discount_codes where id = any($1) order by id for no key update)
  update discount_codes d set uses = locked.uses + $2 from locked
  where d.id = locked.id and (locked.max_uses is null or locked.uses + $2 <= locked.max_uses)
  returning d.id`);

export async function takeDiscountUses(tx: Transaction, codeIds: string[]): Promise<void> {
  if (codeIds.length === 0) return;
  const taken = await changeUses(tx, [codeIds, 1]);
  if (taken.length < codeIds.length) {
    throw new AppError(409, "invalid_discount", "A discount code in this order has just been used up.");
  }
}

export async function returnDiscountUses(tx: Transaction, codeIds: string[]): Promise<void> {
  if (codeIds.length > 0) await changeUses(tx, [codeIds, -1]);
}
