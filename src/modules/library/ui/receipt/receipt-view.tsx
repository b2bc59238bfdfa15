import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ReloadOnSessionChange } from "@/modules/auth/ui/reload-on-session-change";
import { signUpHref } from "@/modules/auth/urls";
import { CartRefresh } from "@/modules/checkout/ui/cart-refresh";
import type { Receipt } from "@/modules/library/server/receipt";
import { KeepChecking } from "./keep-checking";
import { ReceiptHeading } from "./receipt-heading";
import { ReceiptSale } from "./receipt-sale";
import { ReceiptSummary } from "./receipt-summary";

type Props = { receipt: Receipt; isSignedIn: boolean };
type Step = { label: string; href: string };

function nextSteps({ receipt: { order, state }, isSignedIn }: Props): Step[] {
  const wasAbandoned = state === "expired" || state === "failed";
  const site = wasAbandoned ? (order.cancelUrl ?? order.returnUrl) : order.returnUrl;
  const steps: Step[] = [];
  if (state === "unpaid" && order.paymentUrl) steps.push({ label: "Finish paying", href: order.paymentUrl });
  if (site) steps.push({ label: `Back to ${new URL(site).host}`, href: site });
  else
    steps.push(
      wasAbandoned ? { label: "Back to your cart", href: "/cart" } : { label: "Keep browsing", href: "/" },
    );
  if (state === "paid" && isSignedIn) steps.push({ label: "Open your library", href: "/library" });
  return steps;
}

export function ReceiptView({ receipt, isSignedIn }: Props): ReactNode {
  const { order, state } = receipt;
  return (
    <div className="page flex max-w-5xl flex-col gap-8 py-10">
      <ReloadOnSessionChange />
      {order.status === "pending" && <KeepChecking />}
      <CartRefresh key={state} />
      <ReceiptHeading state={state} />
      <div className="flex flex-wrap gap-3">
        {nextSteps({ receipt, isSignedIn }).map(({ label, href }, index) => (
          <Button key={label} asChild variant={index === 0 ? "default" : "elevated"} className="max-w-full">
            <a href={href}>
              <span className="truncate">{label}</span>
            </a>
          </Button>
        ))}
      </div>
      <div className="grid items-start gap-6 lg:grid-cols-[1fr_20rem]">
        <div className="flex min-w-0 flex-col gap-6">
          {order.sales.map((sale) => (
            <ReceiptSale key={sale.id} sale={sale} receipt={receipt} />
          ))}
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <ReceiptSummary order={order} />
          {state === "paid" && !isSignedIn && (
            <p className="text-sm">
              <a href={signUpHref("/library")} className="link font-bold">
                Create an account
              </a>{" "}
              with the same address to keep all your purchases in one library.
            </p>
          )}
        </div>
      </div>
    </div>
  );
}
