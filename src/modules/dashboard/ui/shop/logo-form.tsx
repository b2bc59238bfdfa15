"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useHydrated } from "@/lib/use-hydrated";
import { removeLogoAction } from "@/modules/dashboard/actions/shop";
import { useUploads } from "@/modules/dashboard/hooks/use-uploads";
import { IMAGE_TYPES, imageRefusal } from "@/modules/dashboard/upload-limits";
import { dashboardApiUrl } from "@/modules/dashboard/urls";
import { ShopAvatar } from "@/modules/storefront/ui/shop/shop-avatar";
import { ConfirmButton } from "../forms/confirm-button";
import { DropZone } from "../forms/drop-zone";

type Props = { slug: string; name: string; logoKey: string | null };

export function LogoForm({ slug, name, logoKey }: Props): ReactNode {
  const router = useRouter();
  const isHydrated = useHydrated();
  const uploads = useUploads({
    refusalOf: imageRefusal,
    urlOf: async () => ({ ok: true, value: dashboardApiUrl(slug, "/logo") }),
    onDone: () => router.refresh(),
  });

  return (
    <fieldset disabled={!isHydrated} className="flex min-w-0 items-start gap-5">
      <div className="flex flex-col items-center gap-2">
        <ShopAvatar shop={{ slug, name, logoKey }} className="size-20 text-4xl" />
        {logoKey && (
          <ConfirmButton
            variant="ghost"
            size="sm"
            title="Remove the logo?"
            confirm="Remove logo"
            done="The logo is removed."
            action={() => removeLogoAction(slug)}
          >
            Remove
          </ConfirmButton>
        )}
      </div>
      <DropZone
        label="Upload a logo"
        hint="A square picture, up to 20 MB."
        accept={IMAGE_TYPES}
        uploads={uploads}
      />
    </fieldset>
  );
}
