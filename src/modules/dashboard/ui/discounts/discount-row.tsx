import type { ReactNode } from "react";
import { Badge, type BadgeVariant } from "@/components/ui/badge";
import { formatMoney } from "@/lib/money";
import { endDiscountAction } from "@/modules/dashboard/actions/discounts";
import { type DiscountState, discountState } from "@/modules/discounts/discount";
import type { DiscountCode } from "@/modules/discounts/schema";
import { ConfirmButton } from "../forms/confirm-button";
import { LocalTime } from "../local-time";
import { Row } from "../row-list";

type Props = { slug: string; discount: DiscountCode; productNames: Map<string, string> };

export const NAMED_PRODUCTS: number = 3;

const STATES: Record<DiscountState, { label: string; variant: BadgeVariant }> = {
  active: { label: "Active", variant: "success" },
  scheduled: { label: "Scheduled", variant: "warning" },
  expired: { label: "Expired", variant: "muted" },
  "used-up": { label: "Used up", variant: "muted" },
  ended: { label: "Ended", variant: "muted" },
};

function scopeOf(productIds: string[] | null, names: Map<string, string>): string {
  if (!productIds) return "the whole shop";
  const named = productIds.slice(0, NAMED_PRODUCTS).map((id) => names.get(id) ?? "a deleted product");
  const others = productIds.length - named.length;
  return others > 0 ? `${named.join(", ")} and ${others} more` : named.join(", ");
}

export function DiscountRow({ slug, discount, productNames }: Props): ReactNode {
  const { id, code, percentOff, amountOff, uses, maxUses, startsAt, endsAt } = discount;
  const { label, variant } = STATES[discountState(discount)];

  return (
    <Row>
      <div className="flex min-w-0 grow flex-col gap-1">
        <p className="flex flex-wrap items-center gap-x-3 font-mono text-lg font-bold">
          {code}
          <Badge variant={variant} className="font-sans">
            {label}
          </Badge>
        </p>
        <p>
          {amountOff ? formatMoney(amountOff) : `${percentOff}%`} off{" "}
          {scopeOf(discount.productIds, productNames)}
        </p>
        <p className="flex flex-wrap gap-x-4 text-sm text-muted-foreground">
          <span>Uses: {maxUses ? `${uses} of ${maxUses}` : uses}</span>
          {startsAt && (
            <span>
              From <LocalTime date={startsAt} />
            </span>
          )}
          {endsAt && (
            <span>
              Until <LocalTime date={endsAt} />
            </span>
          )}
        </p>
      </div>
      {!discount.endedAt && (
        <ConfirmButton
          size="sm"
          aria-label={`End ${code}`}
          title={`End ${code}?`}
          description="Nobody can use it from now on. Those who are paying right now keep their discount."
          confirm="End code"
          done="The code has ended."
          action={endDiscountAction.bind(null, slug, id)}
        >
          End
        </ConfirmButton>
      )}
    </Row>
  );
}
