import type { ReactNode } from "react";
import { formatMoney } from "@/lib/money";
import type { RefundSource, RefundStatus } from "@/modules/orders/order";
import type { Refund } from "@/modules/orders/schema";
import { LocalTime } from "../local-time";
import { Section } from "../section";

const REFUND: Record<RefundStatus, string> = {
  requested: "being sent",
  pending: "on its way",
  succeeded: "sent",
  failed: "failed",
};
const DISPUTE: Record<RefundStatus, string> = {
  requested: "open",
  pending: "open",
  succeeded: "lost",
  failed: "won",
};
const SOURCES: Record<RefundSource, string> = {
  seller: "Refund",
  stripe: "Refund by the marketplace",
  dispute: "Dispute",
};

export function RefundHistory({ refunds }: { refunds: Refund[] }): ReactNode {
  if (refunds.length === 0) return null;

  return (
    <Section title="Refunds and disputes">
      <ul className="flex flex-col gap-3">
        {refunds.map(({ id, source, status, amount, createdAt }) => (
          <li key={id} className="flex justify-between gap-4">
            <p>
              {SOURCES[source]}, {(source === "dispute" ? DISPUTE : REFUND)[status]}
              <span className="block text-sm text-muted-foreground">
                <LocalTime date={createdAt} />
              </span>
            </p>
            <span className="tabular-nums">{formatMoney(amount)}</span>
          </li>
        ))}
      </ul>
    </Section>
  );
}
