import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import type { FieldErrors } from "@/lib/validation";
import type { ShippingAddress } from "@/modules/orders/order";
import { SHIPPING_COUNTRIES } from "@/modules/payments/countries";
import { namedCountries } from "./countries";

const FIELDS = [
  { name: "name", label: "Full name", autoComplete: "name", required: true },
  { name: "line1", label: "Street address", autoComplete: "address-line1", required: true },
  { name: "line2", label: "Flat or floor (optional)", autoComplete: "address-line2", required: false },
  { name: "city", label: "City", autoComplete: "address-level2", required: true },
  { name: "state", label: "State or region (optional)", autoComplete: "address-level1", required: false },
  { name: "postalCode", label: "Postal code", autoComplete: "postal-code", required: false },
] as const;

export function addressIn(form: FormData): ShippingAddress {
  const text = (name: keyof ShippingAddress): string => String(form.get(name) ?? "");
  return {
    name: text("name"),
    line1: text("line1"),
    line2: text("line2"),
    city: text("city"),
    state: text("state"),
    postalCode: text("postalCode"),
    country: text("country"),
  };
}

type Props = {
  countries: string[] | null;
  errors: FieldErrors;
  /** A server and a browser name some countries differently, so the list waits for the browser. */
  isLive: boolean;
};

/** A free order has no payment page to ask for its address. */
export function AddressFields({ countries, errors, isLive }: Props): ReactNode {
  return (
    <fieldset className="flex min-w-0 flex-col gap-3">
      <legend className="mb-2 text-lg font-bold">Ship to</legend>
      {FIELDS.map(({ name, label, autoComplete, required }) => (
        <Field key={name} label={label} error={errors[`shippingAddress.${name}`]}>
          <Input name={name} autoComplete={`shipping ${autoComplete}`} required={required} />
        </Field>
      ))}
      <Field label="Country" error={errors["shippingAddress.country"]}>
        <Select name="country" autoComplete="shipping country" required>
          <option value="">Choose a country</option>
          {isLive &&
            namedCountries(countries ?? SHIPPING_COUNTRIES).map(({ code, name }) => (
              <option key={code} value={code}>
                {name}
              </option>
            ))}
        </Select>
      </Field>
    </fieldset>
  );
}
