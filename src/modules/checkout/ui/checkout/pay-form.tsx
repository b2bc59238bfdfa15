import { Lock } from "lucide-react";
import type { ReactNode, SubmitEvent } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { formatMoney } from "@/lib/money";
import { useHydrated } from "@/lib/use-hydrated";
import { usePayment } from "@/modules/checkout/hooks/use-payment";
import type { QuoteState } from "@/modules/checkout/hooks/use-quote";
import { isOrderProblem, type Quote } from "@/modules/checkout/quote";
import { codeProblem, linesToPay } from "@/modules/checkout/quoted-cart";
import type { CartLine } from "@/modules/checkout/store/line";
import { AddressFields, addressIn } from "./address-fields";

type Props = {
  lines: CartLine[];
  state: QuoteState;
  email: string;
  shop: string | undefined;
  isDirect: boolean;
};

function labelOf(quote: Quote | undefined): string {
  if (!quote) return "Checking prices…";
  if (quote.lines.every((line) => line.problem)) return "Nothing to buy";
  return quote.total === 0 ? "Get for free" : `Pay ${formatMoney(quote.total)}`;
}

function nextStepOf(quote: Quote | undefined): string {
  if (quote?.total === 0) return "No card is needed.";
  return quote?.needsShipping
    ? "Address and card follow on a secure page."
    : "Your card follows on a secure page.";
}

export function PayForm({ lines, state, email, shop, isDirect }: Props): ReactNode {
  const { quoted, isCurrent, refresh } = state;
  const { isPending, failure, pay } = usePayment(refresh);
  const isLive = useHydrated();

  const quote = quoted?.quote;
  const payable = quoted ? linesToPay(lines, quoted) : [];
  const obstacle = quote?.problems.find(isOrderProblem);
  const canPay = isLive && isCurrent && payable.length > 0 && !obstacle;
  const errors = failure?.fields ?? {};
  const hasFieldError = Object.keys(errors).some((name) => /^(email|shippingAddress\.)/.test(name));
  const label = labelOf(quote);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!canPay || !quoted) return;
    const form = new FormData(event.currentTarget);
    void pay({
      email: String(form.get("email")),
      lines: payable,
      discountCodes: quoted.codes.filter((code) => !codeProblem(quoted.quote, code)),
      expectedTotal: quoted.quote.total,
      shippingAddress: quoted.quote.needsAddress ? addressIn(form) : undefined,
      isDirect,
      shop,
      search: location.search,
    });
  }

  return (
    <form className="flex flex-col gap-4" onSubmit={submit}>
      <Field label="Email" hint="Your receipt goes here." error={errors.email}>
        <Input name="email" type="email" autoComplete="email" defaultValue={email} required />
      </Field>
      {quote?.needsAddress && (
        <AddressFields countries={quote.shippingCountries} errors={errors} isLive={isLive} />
      )}
      {obstacle && <Alert variant="warning">{obstacle.message}</Alert>}
      <Button
        type="submit"
        variant="pink"
        size="lg"
        className="font-bold"
        disabled={!canPay}
        aria-busy={isPending}
      >
        <span key={label} className={isPending ? "opacity-60 motion-safe:animate-pulse" : undefined}>
          {label}
        </span>
      </Button>
      {failure && !hasFieldError ? (
        <Alert variant="destructive">{failure.detail}</Alert>
      ) : (
        <p className="flex items-center gap-1.5 text-sm text-muted-foreground">
          <Lock aria-hidden className="size-3.5 shrink-0" />
          {nextStepOf(quote)}
        </p>
      )}
    </form>
  );
}
