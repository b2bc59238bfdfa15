import { DownloadIcon, KeyRoundIcon, type LucideIcon, RotateCcwIcon, TruckIcon } from "lucide-react";
import type { ReactNode } from "react";
import { formatBytes } from "@/lib/bytes";
import { formatMoney, sum } from "@/lib/money";
import { type ProductDetails, REFUND_POLICY_LABELS } from "@/modules/products/product";
import type { Tenant } from "@/modules/tenants/schema";

const COUNTRIES_NAMED: number = 4;

function deliveryOf({ files }: ProductDetails): string {
  if (files.length === 0) return "Digital product, with no file to download";
  const count = files.length === 1 ? "1 file" : `${files.length} files`;
  return `Instant download: ${count}, ${formatBytes(sum(files.map((file) => file.size)))}`;
}

function shippingOf({ shippingRate, shippingCountries: codes }: Tenant): string {
  const cost = shippingRate === 0 ? "Free shipping" : `${formatMoney(shippingRate)} shipping per order`;
  if (!codes) return `${cost}, worldwide`;
  if (codes.length > COUNTRIES_NAMED) return `${cost}, to ${codes.length} countries`;

  const names = new Intl.DisplayNames("en", { type: "region" });
  return `${cost}, to ${new Intl.ListFormat("en").format(codes.map((code) => names.of(code) ?? code))}`;
}

export function ProductFacts({ product, shop }: { product: ProductDetails; shop: Tenant }): ReactNode {
  return (
    <ul className="flex flex-col gap-2.5">
      {product.kind === "digital" ? (
        <Fact icon={DownloadIcon}>{deliveryOf(product)}</Fact>
      ) : (
        <Fact icon={TruckIcon}>{shippingOf(shop)}</Fact>
      )}
      {product.licenseKeys && <Fact icon={KeyRoundIcon}>Comes with a licence key</Fact>}
      <Fact icon={RotateCcwIcon}>{REFUND_POLICY_LABELS[product.refundPolicy]}</Fact>
    </ul>
  );
}

function Fact({ icon: Icon, children }: { icon: LucideIcon; children: string }): ReactNode {
  return (
    <li className="flex gap-3">
      <Icon size={20} strokeWidth={1.5} className="mt-0.5 shrink-0" />
      {children}
    </li>
  );
}
