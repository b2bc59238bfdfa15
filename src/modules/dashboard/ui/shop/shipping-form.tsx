"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { SubmitButton } from "@/components/ui/submit-button";
import { toDecimalString } from "@/lib/money";
import { saveShippingAction } from "@/modules/dashboard/actions/shop";
import { useSaving } from "@/modules/dashboard/hooks/use-saving";
import { ActionForm } from "../forms/action-form";
import { AmountInput } from "../forms/amount-input";
import { Chips } from "../forms/chips";
import { Choice } from "../forms/choice";
import { FailureAlert } from "../forms/failure-alert";

type Props = {
  slug: string;
  rate: number;
  served: string[] | null;
  countries: { id: string; name: string }[];
};

export function ShippingForm({ slug, rate, served, countries }: Props): ReactNode {
  const [reach, setReach] = useState<"everywhere" | "chosen">(served ? "chosen" : "everywhere");
  const [codes, setCodes] = useState(served ?? []);
  const [picked, setPicked] = useState("");
  const { run, pending, failure } = useSaving("Shipping is saved.");

  // A country that is picked but not yet added counts, since that is what its seller meant.
  function addPicked(): string[] {
    const all = picked ? [...codes, picked] : codes;
    setCodes(all);
    setPicked("");
    return all;
  }

  function save({ shippingRate = "" }: Record<string, string>): void {
    run(() =>
      saveShippingAction(slug, { shippingRate, shippingCountries: reach === "chosen" ? addPicked() : null }),
    );
  }

  return (
    <ActionForm failure={failure} onSubmit={save}>
      <Field label="Flat rate" error={failure?.fields.shippingRate} className="max-w-48">
        <AmountInput name="shippingRate" defaultValue={toDecimalString(rate)} />
      </Field>
      <Choice
        legend="Ships to"
        value={reach}
        onChange={setReach}
        options={[
          { value: "everywhere", label: "Everywhere" },
          { value: "chosen", label: "Chosen countries" },
        ]}
      />
      {reach === "chosen" && (
        <>
          <div className="flex items-start gap-3">
            <Field label="Country" error={failure?.fields.shippingCountries} className="grow">
              <Select value={picked} onChange={(event) => setPicked(event.target.value)}>
                <option value="">Choose a country</option>
                {countries
                  .filter(({ id }) => !codes.includes(id))
                  .map(({ id, name }) => (
                    <option key={id} value={id}>
                      {name}
                    </option>
                  ))}
              </Select>
            </Field>
            <Button type="button" variant="elevated" className="mt-7.5" onClick={addPicked}>
              Add
            </Button>
          </div>
          <Chips
            items={countries.filter(({ id }) => codes.includes(id))}
            onRemove={(removed) => setCodes(codes.filter((code) => code !== removed))}
          />
        </>
      )}
      <FailureAlert failure={failure} />
      <SubmitButton pending={pending} className="self-start">
        Save shipping
      </SubmitButton>
    </ActionForm>
  );
}
