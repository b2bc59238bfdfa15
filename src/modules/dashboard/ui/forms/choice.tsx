import { type ReactNode, useId } from "react";

type Props<Value> = {
  legend: string;
  value: Value;
  options: { value: Value; label: string; hint?: string }[];
  onChange: (value: Value) => void;
};

/** Radio buttons drawn as cards. */
export function Choice<Value extends string>({ legend, value, options, onChange }: Props<Value>): ReactNode {
  const name = useId();

  return (
    <fieldset className="grid gap-3 sm:grid-cols-2">
      <legend className="mb-1.5 font-medium">{legend}</legend>
      {options.map((option) => (
        <label
          key={option.value}
          className="flex cursor-pointer gap-3 rounded-md border bg-white px-3 py-2.5 has-checked:bg-pink-soft"
        >
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="mt-1 size-4 shrink-0 accent-black"
          />
          <span className="font-medium">
            {option.label}
            {option.hint && (
              <span className="block text-sm font-normal text-muted-foreground">{option.hint}</span>
            )}
          </span>
        </label>
      ))}
    </fieldset>
  );
}
