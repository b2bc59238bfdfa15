import { z } from "@hono/zod-openapi";
import { addressSchema } from "@/modules/checkout/server/checkout-input";
import { REFUND_SOURCES, REFUND_STATUSES } from "@/modules/orders/order";
import type { Refund } from "@/modules/orders/schema";
import type { ShopSale } from "@/modules/orders/server/sales";

export const refundSchema = z
  .object({
    id: z.string(),
    saleId: z.string(),
    amount: z.int(),
    source: z.enum(REFUND_SOURCES),
    status: z.enum(REFUND_STATUSES).describe("`requested` is sent to Stripe as soon as it answers"),
  })
  .meta({ id: "Refund" });

export const saleSchema = z
  .object({
    id: z.string(),
    orderId: z.string(),
    currency: z.string(),
    subtotal: z.int(),
    discount: z.int(),
    discountCode: z.string().nullable(),
    shipping: z.int(),
    total: z.int(),
    fee: z.int().describe("Before refunds"),
    payout: z.int().describe("Before refunds"),
    refunded: z.int(),
    disputed: z.int().describe("Taken back by disputes that are open or lost"),
    email: z.string().nullable().describe("Null once the buyer has deleted their account"),
    shippingAddress: z.object({ ...addressSchema.shape, country: z.string() }).nullable(),
    trackingNumber: z.string().nullable(),
    paidAt: z.iso.datetime(),
    shippedAt: z.iso.datetime().nullable(),
    lines: z.array(
      z.object({
        productId: z.string(),
        variantId: z.string(),
        name: z.string(),
        variantName: z.string().nullable(),
        unitPrice: z.int(),
        quantity: z.int(),
        total: z.int(),
      }),
    ),
    refunds: z.array(refundSchema),
  })
  .meta({ id: "Sale" });

export function refundJson({ id, saleId, amount, source, status }: Refund): z.infer<typeof refundSchema> {
  return { id, saleId, amount, source, status };
}

export function saleJson(sale: ShopSale): z.infer<typeof saleSchema> {
  const { id, orderId, currency, subtotal, discount, discountCode, shipping, total, fee, payout } = sale;
  return {
    ...{ id, orderId, currency, subtotal, discount, discountCode, shipping, total, fee, payout },
    refunded: sale.refunded,
    disputed: sale.disputed,
    email: sale.email || null,
    shippingAddress: sale.shippingAddress,
    trackingNumber: sale.trackingNumber,
    paidAt: sale.paidAt.toISOString(),
    shippedAt: sale.shippedAt?.toISOString() ?? null,
    lines: sale.lines.map(({ productId, variantId, name, variantName, unitPrice, quantity, total }) => {
      return { productId, variantId, name, variantName, unitPrice, quantity, total };
    }),
    refunds: sale.refunds.map(refundJson),
  };
}
