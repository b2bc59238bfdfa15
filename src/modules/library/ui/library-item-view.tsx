import { ArrowLeftIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card, CardTitle } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Picture } from "@/components/ui/picture";
import { formatDate } from "@/lib/dates";
import { ReloadOnSessionChange } from "@/modules/auth/ui/reload-on-session-change";
import { productUrl } from "@/modules/tenants/urls";
import type { LibraryItem } from "../server/library";
import { Downloads, LicenseKey, NoFilesYet } from "./goods";
import { SaleStatus } from "./order-status";

function Purchase({
  purchase: { line, sale, goods },
}: {
  purchase: LibraryItem["purchases"][number];
}): ReactNode {
  const details = [
    sale.paidAt && formatDate(sale.paidAt),
    line.variantName,
    line.quantity > 1 && `× ${line.quantity}`,
  ];
  return (
    <li className="flex flex-col gap-3">
      <div className="flex justify-between gap-4">
        <p className="min-w-0 wrap-anywhere">{details.filter(Boolean).join(" · ")}</p>
        <Link href={`/orders/${sale.orderId}`} className="link">
          Receipt
        </Link>
      </div>
      {line.kind === "physical" && <SaleStatus sale={sale} />}
      <LicenseKey value={goods?.licenseKey} />
    </li>
  );
}

export function LibraryItemView({ item }: { item: LibraryItem }): ReactNode {
  const { line, shop, purchases } = item;
  const downloads = purchases[0]?.goods?.downloads ?? [];

  return (
    <div className="page flex max-w-5xl flex-col gap-6 py-10">
      <ReloadOnSessionChange />
      <Link href="/library" className="link flex w-fit items-center gap-2">
        <ArrowLeftIcon className="size-4" />
        Back to your library
      </Link>
      <PageHeader title={line.name} description={`From ${shop.name}`} />
      <div className="grid items-start gap-6 md:grid-cols-[1fr_18rem]">
        <div className="flex min-w-0 flex-col gap-6">
          {(downloads.length > 0 || line.kind === "digital") && (
            <Card className="flex flex-col gap-4">
              <CardTitle>Files</CardTitle>
              {downloads.length > 0 ? <Downloads downloads={downloads} /> : <NoFilesYet />}
            </Card>
          )}
          <Card className="flex flex-col gap-4">
            <CardTitle>{purchases.length > 1 ? "Your purchases" : "Your purchase"}</CardTitle>
            <ul className="flex flex-col gap-6">
              {purchases.map((purchase) => (
                <Purchase key={purchase.id} purchase={purchase} />
              ))}
            </ul>
          </Card>
        </div>
        <div className="flex flex-col gap-4">
          <Picture
            picture={item.cover}
            alt=""
            sizes="(min-width: 768px) 288px, 100vw"
            className="rounded-lg border"
          />
          {item.isOnSale ? (
            <Button asChild variant="elevated">
              <a href={`${productUrl(shop.slug, line.productId)}#reviews`}>Review this product</a>
            </Button>
          ) : (
            <p className="text-sm text-muted-foreground">
              This product is no longer on sale. It stays in your library.
            </p>
          )}
        </div>
      </div>
    </div>
  );
}
