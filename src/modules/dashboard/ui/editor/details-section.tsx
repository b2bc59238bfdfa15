import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import type { SectionProps } from "@/modules/dashboard/hooks/use-product-form";
import { CATEGORIES } from "@/modules/products/categories";
import { REFUND_POLICIES, REFUND_POLICY_LABELS } from "@/modules/products/product";
import { Section } from "../section";

export function DetailsSection({ fields, change, errors }: SectionProps): ReactNode {
  const tagsError = Object.entries(errors).find(([path]) => path.startsWith("tags"))?.[1];

  return (
    <Section title="Details">
      <Field label="Category" error={errors.category}>
        <Select value={fields.category} onChange={(event) => change({ category: event.target.value })}>
          <option value="">None</option>
          {CATEGORIES.map((parent) => (
            <optgroup key={parent.path} label={parent.name}>
              {[parent, ...parent.children].map(({ path, name }) => (
                <option key={path} value={path}>
                  {name}
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
      </Field>
      <Field label="Tags" hint="Separate them with commas." error={tagsError}>
        <Input
          value={fields.tags}
          autoComplete="off"
          onChange={(event) => change({ tags: event.target.value })}
        />
      </Field>
      <Field label="Refund policy">
        <Select
          value={fields.refundPolicy}
          onChange={(event) =>
            change({ refundPolicy: REFUND_POLICIES[event.target.selectedIndex] ?? "none" })
          }
        >
          {REFUND_POLICIES.map((policy) => (
            <option key={policy} value={policy}>
              {REFUND_POLICY_LABELS[policy]}
            </option>
          ))}
        </Select>
      </Field>
      {(fields.kind === "digital" || fields.licenseKeys) && (
        <Checkbox
          label="Give each buyer a licence key"
          checked={fields.licenseKeys}
          onChange={(event) => change({ licenseKeys: event.target.checked })}
        />
      )}
    </Section>
  );
}
