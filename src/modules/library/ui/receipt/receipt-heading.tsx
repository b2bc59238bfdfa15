import {
  CircleXIcon,
  HourglassIcon,
  type LucideIcon,
  PartyPopperIcon,
  TimerOffIcon,
  Undo2Icon,
  WalletIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { cn } from "@/lib/utils";
import type { ReceiptState } from "@/modules/library/server/receipt";

const HEADINGS: Record<ReceiptState, { title: string; text: string; icon: LucideIcon; colour: string }> = {
  paid: {
    title: "Thank you for your order!",
    text: "Everything you bought is below, and a link to this page is in your mail.",
    icon: PartyPopperIcon,
    colour: "bg-mint",
  },
  unpaid: {
    title: "This order is not paid yet",
    text: "Nothing has been charged. Your items are held while the payment page is open.",
    icon: WalletIcon,
    colour: "bg-sun",
  },
  confirming: {
    title: "We are checking your payment",
    text: "If you have paid, do not pay again. This page updates by itself, and your receipt will come by mail.",
    icon: HourglassIcon,
    colour: "bg-sun",
  },
  delayed: {
    title: "Your payment is on its way",
    text: "Your bank can take a few days. Your items are held, and we will mail you as soon as the money arrives.",
    icon: HourglassIcon,
    colour: "bg-sky",
  },
  expired: {
    title: "This checkout has ended",
    text: "It was not paid, so nothing was charged. Your cart is as you left it.",
    icon: TimerOffIcon,
    colour: "bg-muted",
  },
  failed: {
    title: "The payment did not go through",
    text: "Nothing was charged. You can try again from your cart, with another way to pay.",
    icon: CircleXIcon,
    colour: "bg-peach",
  },
  refunded: {
    title: "This order was refunded",
    text: "The money can take up to ten days to reach you. Its downloads and licence keys no longer work.",
    icon: Undo2Icon,
    colour: "bg-lilac",
  },
};

export function ReceiptHeading({ state }: { state: ReceiptState }): ReactNode {
  const { title, text, icon: Icon, colour } = HEADINGS[state];
  return (
    <div aria-live="polite" className="flex flex-col gap-5 sm:flex-row sm:items-center">
      <div
        className={cn(
          "grid size-16 shrink-0 -rotate-6 place-items-center rounded-lg border shadow-hard",
          colour,
        )}
      >
        <Icon className="size-8" />
      </div>
      <PageHeader title={title} description={text} />
    </div>
  );
}
