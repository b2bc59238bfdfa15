import type { ReactNode } from "react";
import type { Balances } from "@/modules/orders/ledger";
import { lineLabel } from "@/modules/orders/order";
import type { ShopSale } from "@/modules/orders/server/sales";
import { AmountList, owedLine } from "../amount-list";
import { Section } from "../section";

export function SaleAmounts({ sale }: { sale: ShopSale & { balances: Balances } }): ReactNode {
  const { fees, owed, paid_out: paidOut } = sale.balances;

  return (
    <Section title="Items and money">
      <AmountList
        lines={[
          ...sale.lines.map((line) => ({ label: lineLabel(line), amount: line.unitPrice * line.quantity })),
          { label: `Code ${sale.discountCode}`, amount: -sale.discount, isOptional: true },
          { label: "Shipping", amount: sale.shipping, isOptional: true },
          { label: "The buyer paid", amount: sale.total, isTotal: true },
          { label: "Refunded", amount: -sale.refunded, isOptional: true },
          { label: "Disputed", amount: -sale.disputed, isOptional: true },
          { label: "Fee", amount: -fees },
          { label: "You keep", amount: owed + paidOut, isTotal: true },
          { label: "Paid out", amount: paidOut },
          owedLine(owed),
        ]}
      />
    </Section>
  );
}
