import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Picture } from "@/components/ui/picture";
import { formatMoney } from "@/lib/money";
import { cn } from "@/lib/utils";
import { useCartActions } from "@/modules/checkout/hooks/use-cart";
import type { RemoveLines } from "@/modules/checkout/hooks/use-removal";
import type { QuoteLine } from "@/modules/checkout/quote";
import type { CartRow } from "@/modules/checkout/quoted-cart";
import { productUrl } from "@/modules/tenants/urls";
import { QuantityStepper } from "../quantity-stepper";
import { Amount } from "./amount";
import { type LineAction, LineForm } from "./line-form";

type Props = CartRow & { remove: RemoveLines; action: LineAction | undefined; isFirst: boolean };

const WITHOUT_PAGE: (string | undefined)[] = ["deleted", "unpublished", "shop_closed"];

function detailsOf({ kind, variantName, unitPrice, problem }: QuoteLine): string {
  const price = kind === "physical" && !problem ? `${formatMoney(unitPrice)} each` : "";
  return [variantName, kind === "digital" ? "Digital download" : price].filter(Boolean).join(" · ");
}

export function LineRow({ line, quoted, remove, action, isFirst }: Props): ReactNode {
  const cart = useCartActions(line.shop);
  const name = quoted?.name ?? "Item";
  const fullName = quoted?.variantName ? `${name}, ${quoted.variantName}` : name;
  const problem = quoted?.problem;
  const hasStepper = quoted?.kind === "physical" && (!problem || problem.code === "too_few_left");
  const units = quoted?.kind === "digital" ? 1 : line.quantity;

  function changeQuantity(quantity: number): void {
    if (quantity === 0) remove([line], `“${fullName}”`);
    else cart.updateQuantity(line.productId, quantity, { variantId: line.variantId });
  }

  return (
    <li className="flex gap-3 p-3 @md:gap-4 @md:p-4">
      <Picture
        picture={quoted?.picture}
        sizes="96px"
        alt=""
        priority={isFirst}
        className={cn("size-18 shrink-0 rounded-md border @md:size-24", problem && "opacity-50 grayscale")}
      />
      <div className="flex min-w-0 flex-1 flex-col">
        <div className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-3">
          <p className="col-span-2 flex font-bold @md:col-span-1">
            {quoted && !WITHOUT_PAGE.includes(problem?.code) ? (
              <Link
                href={productUrl(line.shop, line.productId)}
                title={name}
                className="truncate hover:underline"
              >
                {name}
              </Link>
            ) : (
              <span className="truncate text-muted-foreground">{name}</span>
            )}
          </p>
          <p className="row-start-2 min-h-6 truncate text-sm/6 text-muted-foreground">
            {quoted && detailsOf(quoted)}
          </p>
          <div className="col-start-2 row-start-2 flex font-bold @md:row-start-1">
            {!problem && <Amount amount={quoted && quoted.unitPrice * units} />}
          </div>
        </div>
        <div className="mt-auto flex min-h-10.5 flex-wrap items-center gap-y-1 pt-1.5">
          {problem && (
            <p className={cn("text-sm font-medium text-destructive", hasStepper ? "w-full" : "flex-1")}>
              {problem.message} It is left out of the total.
            </p>
          )}
          {hasStepper && (
            <LineForm line={line} action={action}>
              <QuantityStepper
                value={line.quantity}
                min={0}
                max={quoted.stock}
                productName={fullName}
                className="h-9"
                onChange={changeQuantity}
              />
            </LineForm>
          )}
          <div className="ml-auto flex">
            <LineForm line={line} action={action}>
              <Button
                type="submit"
                variant="ghost"
                size="icon-sm"
                aria-label={`Remove ${fullName}`}
                data-remove-line
                onClick={(event) => {
                  event.preventDefault();
                  changeQuantity(0);
                }}
              >
                <Trash2 aria-hidden />
              </Button>
            </LineForm>
          </div>
        </div>
      </div>
    </li>
  );
}
