"use server";

import { z } from "zod";
import type { ActionResult } from "@/lib/action-result";
import { AppError, isAppError } from "@/lib/errors";
import { parseInput } from "@/lib/validation";
import type { RefundStatus } from "@/modules/orders/order";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { markShipped } from "@/modules/orders/server/ship-sale";
import { asOwner } from "../server/current-shop";
import { parseId, typedAmount } from "../server/typed-values";

const refundSchema = z.object({ amount: typedAmount, restock: z.boolean(), refundsSeen: z.int() });

function explainStalePage(error: unknown): never {
  if (!isAppError(error) || error.code !== "idempotency_key_reused") throw error;
  throw new AppError(
    409,
    "sale_changed",
    "This sale has been refunded since the page was loaded. Reload it first.",
  );
}

/** One view of a sale makes one refund, whether it is sent by a double click, a retry or a second tab. */
export async function refundAction(
  slug: string,
  saleId: string,
  fields: z.input<typeof refundSchema>,
): Promise<ActionResult<RefundStatus>> {
  return asOwner(slug, async (shop) => {
    const { refundsSeen, ...request } = parseInput(refundSchema, fields);
    const idempotencyKey = `dashboard:${refundsSeen}`;
    const refund = await refundSale(shop.id, parseId(saleId), { ...request, idempotencyKey }).catch(
      explainStalePage,
    );
    return refund.status;
  });
}

export async function markShippedAction(
  slug: string,
  saleId: string,
  trackingNumber: string,
): Promise<ActionResult> {
  return asOwner(slug, (shop) => markShipped(shop.id, parseId(saleId), { trackingNumber }));
}
