"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { SubmitButton } from "@/components/ui/submit-button";
import { Textarea } from "@/components/ui/textarea";
import { marketplaceUrl } from "@/lib/public-settings";
import { openShopAction } from "@/modules/dashboard/actions/shop";
import { useAction } from "@/modules/dashboard/hooks/use-action";
import { dashboardUrl } from "@/modules/dashboard/urls";
import { fold } from "@/modules/products/words";
import { generateTenantURL } from "@/modules/tenants/urls";
import { ActionForm } from "../forms/action-form";
import { FailureAlert } from "../forms/failure-alert";

function slugOf(text: string): string {
  return (fold(text).match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 40).replace(/-$/, "");
}

export function OpenShopForm(): ReactNode {
  const [name, setName] = useState("");
  const [typedSlug, setTypedSlug] = useState<string>();
  const { run, pending, failure } = useAction();
  const router = useRouter();
  const slug = typedSlug ?? slugOf(name);
  const address = marketplaceUrl(generateTenantURL("your-shop")).replace(
    "your-shop",
    slugOf(slug) || "your-shop",
  );

  return (
    <ActionForm
      failure={failure}
      onSubmit={(fields) =>
        run(
          () => openShopAction(fields),
          (opened) => router.replace(dashboardUrl(opened)),
        )
      }
    >
      <Field label="Shop name" error={failure?.fields.name}>
        <Input
          name="name"
          autoComplete="organization"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
      <Field
        label="Address"
        error={failure?.fields.slug}
        hint={
          <>
            <span className="block font-medium wrap-anywhere text-foreground">{address}</span>
            The address cannot be changed later. Everything else can.
          </>
        }
      >
        <Input
          name="slug"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          value={slug}
          onChange={(event) => setTypedSlug(event.target.value)}
        />
      </Field>
      <Field
        label="Description"
        hint="Optional. A sentence or two about what you make."
        error={failure?.fields.description}
      >
        <Textarea name="description" />
      </Field>
      <FailureAlert failure={failure} />
      <SubmitButton variant="pink" size="lg" pending={pending}>
        Open shop
      </SubmitButton>
    </ActionForm>
  );
}
