import { Trash2Icon } from "lucide-react";
import type { ChangeEvent, ComponentProps, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { cn } from "@/lib/utils";
import type { VariantFields } from "@/modules/dashboard/product-fields";
import { AmountInput } from "../forms/amount-input";

type TypedField = "name" | "price" | "stock" | "sku";

type Props = {
  variant: VariantFields;
  number: number;
  isAlone: boolean;
  errorOf: (field: TypedField) => string | undefined;
  onChange: (changes: Partial<VariantFields>) => void;
  onRemove: () => void;
};

export function VariantRow({ variant, number, isAlone, errorOf, onChange, onRemove }: Props): ReactNode {
  function bind(field: TypedField): ComponentProps<"input"> {
    return {
      value: variant[field],
      autoComplete: "off",
      onChange: (event: ChangeEvent<HTMLInputElement>) => onChange({ [field]: event.target.value }),
    };
  }

  return (
    <fieldset
      aria-label={isAlone ? undefined : `Variant ${number}`}
      className={cn(
        "relative grid grid-cols-2 gap-3 sm:grid-cols-3",
        !isAlone && "rounded-md border bg-background p-3",
      )}
    >
      {(!isAlone || variant.name) && (
        <Field label="Variant name" error={errorOf("name")} className="col-span-full">
          <Input placeholder="Such as a size or a colour" {...bind("name")} />
        </Field>
      )}
      <Field label="Price" error={errorOf("price")}>
        <AmountInput {...bind("price")} />
      </Field>
      <Field label="Stock" error={errorOf("stock")}>
        <Input inputMode="numeric" placeholder="No limit" {...bind("stock")} />
      </Field>
      <Field label="SKU" error={errorOf("sku")} className="max-sm:col-span-full">
        <Input placeholder="Optional" {...bind("sku")} />
      </Field>
      {!isAlone && (
        <Button
          type="button"
          variant="ghost"
          size="icon-sm"
          className="absolute top-1 right-1"
          aria-label={`Remove variant ${number}`}
          onClick={onRemove}
        >
          <Trash2Icon />
        </Button>
      )}
    </fieldset>
  );
}
