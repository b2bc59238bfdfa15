import { asc, inArray } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { type OrderLine, orderLines, type Refund, refunds, type Sale } from "../schema";
import { leftToRefund } from "./refund-book";

export type SaleParts = { lines: OrderLine[]; refunds: Refund[]; refundable: number };

export async function withSaleParts<T extends Sale>(sales: T[]): Promise<(T & SaleParts)[]> {
  if (sales.length === 0) return [];
  const ids = sales.map((sale) => sale.id);
  const [allLines, allRefunds] = await Promise.all([
    db().select().from(orderLines).where(inArray(orderLines.saleId, ids)).orderBy(asc(orderLines.id)),
    db().select().from(refunds).where(inArray(refunds.saleId, ids)).orderBy(asc(refunds.id)),
  ]);
  const linesBySale = Map.groupBy(allLines, (line) => line.saleId);
  const refundsBySale = Map.groupBy(allRefunds, (refund) => refund.saleId);

  return sales.map((sale) => {
    const own = refundsBySale.get(sale.id) ?? [];
    return {
      ...sale,
      lines: linesBySale.get(sale.id) ?? [],
      refunds: own,
      refundable: leftToRefund(sale, own),
    };
  });
}
