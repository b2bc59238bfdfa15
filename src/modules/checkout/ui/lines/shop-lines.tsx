import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { ScriptButton } from "@/components/ui/script-button";
import type { RemoveLines } from "@/modules/checkout/hooks/use-removal";
import type { ShopGroup } from "@/modules/checkout/quoted-cart";
import { lineKey } from "@/modules/checkout/store/line";
import { checkoutUrl, generateTenantURL } from "@/modules/tenants/urls";
import { AmountRow } from "./amount-row";
import type { LineAction } from "./line-form";
import { LineRow } from "./line-row";

type Props = {
  group: ShopGroup;
  isStale: boolean;
  /** Among other shops, a shop has its own subtotal and its own way to pay. */
  hasFooter: boolean;
  remove: RemoveLines;
  action?: LineAction | undefined;
  heading: "h2" | "h3";
};

export function ShopLines({ group, isStale, hasFooter, remove, action, heading: Heading }: Props): ReactNode {
  const { shop, quoted, rows } = group;
  const name = quoted?.shopName ?? shop;
  const lines = rows.map((row) => row.line);
  const isPayable = rows.some((row) => !row.quoted?.problem);

  return (
    <section aria-label={name} className="@container rounded-lg border bg-white">
      <div className="flex items-center justify-between gap-3 border-b py-1.5 pr-1.5 pl-3 @md:pl-4">
        <Heading className="min-w-0 truncate text-lg font-bold tracking-tight">
          <Link href={generateTenantURL(shop)} className="-outline-offset-2 hover:underline">
            {name}
          </Link>
        </Heading>
        <ScriptButton
          variant="ghost"
          size="sm"
          aria-label={`Clear the cart at ${name}`}
          onClick={() => remove(lines, `everything from ${name}`)}
        >
          Clear
        </ScriptButton>
      </div>
      <ul className="ruled-faintly">
        {rows.map((row, index) => (
          <LineRow key={lineKey(row.line)} {...row} remove={remove} action={action} isFirst={index === 0} />
        ))}
      </ul>
      {hasFooter && isPayable && (
        <div className="flex flex-col gap-1 border-t p-3 @md:p-4">
          <AmountRow label="Subtotal" amount={quoted?.subtotal} isStale={isStale} className="font-bold" />
          {Boolean(quoted?.discount) && (
            <AmountRow
              label="Discount"
              amount={quoted && -quoted.discount}
              isStale={isStale}
              className="text-sm"
            />
          )}
          {Boolean(quoted?.shipping) && (
            <AmountRow label="Shipping" amount={quoted?.shipping} isStale={isStale} className="text-sm" />
          )}
          <Link
            href={checkoutUrl(shop)}
            className="link flex w-fit items-center gap-1 py-1 text-sm font-medium"
          >
            Check out this shop only<span className="sr-only">: {name}</span>
            <ArrowRight aria-hidden className="size-4" />
          </Link>
        </div>
      )}
    </section>
  );
}
