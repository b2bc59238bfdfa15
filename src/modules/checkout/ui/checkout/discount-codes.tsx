import { Tag, X } from "lucide-react";
import { type ReactNode, type SubmitEvent, useId, useState } from "react";
import { Input } from "@/components/ui/input";
import { ScriptButton } from "@/components/ui/script-button";
import { fetchQuote } from "@/modules/checkout/hooks/use-quote";
import type { Quote } from "@/modules/checkout/quote";
import { codeProblem } from "@/modules/checkout/quoted-cart";
import type { CartLine } from "@/modules/checkout/store/line";
import { normalizeCode } from "@/modules/discounts/discount";

type Props = {
  lines: CartLine[];
  codes: string[];
  quote: Quote | undefined;
  onChange(codes: string[]): void;
};

export function DiscountCodes({ lines, codes, quote, onChange }: Props): ReactNode {
  const id = useId();
  const [error, setError] = useState<string>();

  async function apply(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const code = normalizeCode(String(new FormData(form).get("code")));
    if (!code) return;

    const working = codes.filter((each) => !(quote && codeProblem(quote, each)));
    const next = [...new Set([...working, code])];
    const result = await fetchQuote(lines, next);
    const problem = result.ok ? codeProblem(result.value, code) : result.failure.detail;
    setError(problem);
    if (problem) return;
    form.reset();
    onChange(next);
  }

  return (
    <form className="flex flex-col gap-1.5" onSubmit={apply}>
      <label htmlFor={id} className="w-fit font-medium">
        Discount code
      </label>
      <div className="flex gap-2">
        <Input
          id={id}
          name="code"
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          aria-invalid={error ? true : undefined}
          aria-describedby={error && `${id}-error`}
        />
        <ScriptButton type="submit" variant="outline">
          Apply
        </ScriptButton>
      </div>
      {error && (
        <p id={`${id}-error`} role="alert" className="text-sm font-medium text-destructive">
          {error}
        </p>
      )}
      {codes.map((code) => (
        <div key={code} className="flex items-center gap-2 text-sm">
          <Tag aria-hidden className="size-4 shrink-0" />
          <p className="min-w-0 flex-1 wrap-anywhere">
            <b>{code}</b> <span className="text-destructive">{quote && codeProblem(quote, code)}</span>
          </p>
          <ScriptButton
            variant="ghost"
            size="icon-sm"
            aria-label={`Remove the code ${code}`}
            onClick={() => onChange(codes.filter((each) => each !== code))}
          >
            <X aria-hidden />
          </ScriptButton>
        </div>
      ))}
    </form>
  );
}
