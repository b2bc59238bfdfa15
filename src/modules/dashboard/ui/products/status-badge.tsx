import type { ReactNode } from "react";
import { Badge, type BadgeVariant } from "@/components/ui/badge";
import type { ProductStatus } from "@/modules/products/product";

export const STATUS_LABELS: Record<ProductStatus, string> = {
  published: "Published",
  draft: "Draft",
  archived: "Archived",
};

const VARIANTS: Record<ProductStatus, BadgeVariant> = {
  published: "success",
  draft: "default",
  archived: "muted",
};

export function StatusBadge({ status }: { status: ProductStatus }): ReactNode {
  return <Badge variant={VARIANTS[status]}>{STATUS_LABELS[status]}</Badge>;
}
