import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { transaction } from "@/lib/db/transaction";
import { AppError, notFoundError } from "@/lib/errors";
import { sendMail } from "@/lib/mail/send";
import { enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { parseInput, userText } from "@/lib/validation";
import { sales } from "../schema";
import { readContents, saleIn } from "./contents";
import { shipmentMail } from "./mails";
import { soldBy } from "./sales";

const SHIPMENT_NOTICES: RateLimit = { name: "shipment-notices", max: 10, seconds: 86_400 };

export const shipmentSchema = z.object({ trackingNumber: userText(100).nullish() });

/** Tells the buyer. Calling it again corrects the tracking number, and mails only if that changed. */
export async function markShipped(
  tenantId: string,
  saleId: string,
  input: z.input<typeof shipmentSchema> = {},
): Promise<void> {
  const trackingNumber = parseInput(shipmentSchema, input).trackingNumber || null;
  await enforceRateLimit(SHIPMENT_NOTICES, `${tenantId} ${saleId}`);

  await transaction(async (tx) => {
    const [sale] = await tx
      .select()
      .from(sales)
      .where(and(eq(sales.id, saleId), soldBy(tenantId)))
      .for("no key update");
    if (!sale) throw notFoundError("sale");
    if (!sale.needsShipping) throw new AppError(409, "nothing_to_ship", "This sale has nothing to ship.");
    if (sale.revokedAt) throw new AppError(409, "nothing_to_ship", "This sale has been refunded.");
    if (sale.shippedAt && sale.trackingNumber === trackingNumber) return;

    await tx
      .update(sales)
      .set({ shippedAt: sale.shippedAt ?? new Date(), trackingNumber })
      .where(eq(sales.id, saleId));
    const order = await readContents(tx, sale.orderId);
    await sendMail(tx, shipmentMail(order, saleIn(order, saleId), trackingNumber));
  });
}
