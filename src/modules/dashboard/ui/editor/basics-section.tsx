import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { SectionProps } from "@/modules/dashboard/hooks/use-product-form";
import { Choice } from "../forms/choice";
import { Section } from "../section";
import { DescriptionField } from "./description-field";

export function BasicsSection({ slug, fields, change, errors }: SectionProps & { slug: string }): ReactNode {
  return (
    <Section title="Product">
      <Field label="Name" error={errors.name}>
        <Input
          value={fields.name}
          autoComplete="off"
          onChange={(event) => change({ name: event.target.value })}
        />
      </Field>
      <Choice
        legend="Kind"
        value={fields.kind}
        onChange={(kind) => change({ kind })}
        options={[
          { value: "digital", label: "Digital", hint: "Buyers download it." },
          { value: "physical", label: "Physical", hint: "You ship it to them." },
        ]}
      />
      <DescriptionField slug={slug} fields={fields} change={change} errors={errors} />
    </Section>
  );
}
