import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { deleteProductAction } from "@/modules/dashboard/actions/products";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { ProductStatus } from "@/modules/products/product";
import { ConfirmButton } from "../forms/confirm-button";
import { Section } from "../section";

type Props = {
  slug: string;
  productId: string;
  status: ProductStatus;
  wasOrdered: boolean;
  onSave: (status: ProductStatus) => void;
};

export function RetireSection({ slug, productId, status, wasOrdered, onSave }: Props): ReactNode {
  const router = useRouter();
  const isArchived = status === "archived";

  return (
    <Section
      title="Stop selling"
      description={
        wasOrdered
          ? "This product has been ordered, so it can be archived but not deleted. Its buyers keep what they bought."
          : "Archive it to keep it for later. Nobody has ordered it, so it can also be deleted."
      }
    >
      <div className="flex flex-wrap gap-3">
        <Button
          type="button"
          variant="elevated"
          size="sm"
          onClick={() => onSave(isArchived ? "draft" : "archived")}
        >
          {isArchived ? "Restore as a draft" : "Archive"}
        </Button>
        {!wasOrdered && (
          <ConfirmButton
            size="sm"
            className="text-destructive"
            title="Delete this product?"
            description="Its pictures and files go with it. This cannot be undone."
            confirm="Delete product"
            done="The product is deleted."
            action={() => deleteProductAction(slug, productId)}
            onDone={() => router.replace(dashboardUrl(slug, "/products"))}
          >
            Delete
          </ConfirmButton>
        )}
      </div>
    </Section>
  );
}
