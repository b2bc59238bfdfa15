import { ArrowRightIcon, CheckIcon } from "lucide-react";
import type { ReactNode } from "react";
import { CardTitle } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { cn } from "@/lib/utils";
import type { Progress } from "@/modules/dashboard/server/overview";
import { dashboardUrl } from "@/modules/dashboard/urls";
import type { Tenant } from "@/modules/tenants/schema";
import { generateTenantURL } from "@/modules/tenants/urls";
import { Row, RowList } from "../row-list";

type Step = { title: string; hint: string; href: string; isDone: boolean };

function stepsOf(shop: Tenant, { hasPublished, hasSold }: Progress): Step[] {
  return [
    {
      title: "Publish a product",
      hint: "A name and a price, with a picture and a file if it has one.",
      href: dashboardUrl(shop.slug, hasPublished ? "/products" : "/products/new"),
      isDone: hasPublished,
    },
    {
      title: "Set up payouts",
      hint: "Tell Stripe where to send your money. Nobody can buy until you do.",
      href: dashboardUrl(shop.slug, "/payouts"),
      isDone: shop.payoutsReady,
    },
    {
      title: "Add your logo",
      hint: "Set your shipping rate there too, if you send parcels.",
      href: dashboardUrl(shop.slug, "/settings"),
      isDone: shop.logoKey !== null,
    },
    {
      title: "Make your first sale",
      hint: "See your shop as buyers do, and share its link.",
      href: generateTenantURL(shop.slug),
      isDone: hasSold,
    },
  ];
}

export function Checklist({ shop, progress }: { shop: Tenant; progress: Progress }): ReactNode {
  const steps = stepsOf(shop, progress);

  return (
    <section className="flex flex-col gap-4 rounded-lg border bg-pink p-4 shadow-hard sm:p-6">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <CardTitle>Your way to the first sale</CardTitle>
        <p className="font-medium">
          {steps.filter((step) => step.isDone).length} of {steps.length} done
        </p>
      </div>
      <RowList label="Steps">
        {steps.map(({ title, hint, href, isDone }, index) => (
          <Row key={title}>
            <span
              className={cn(
                "grid size-8 shrink-0 place-items-center rounded-full border font-bold",
                isDone && "bg-mint",
              )}
            >
              {isDone ? <CheckIcon role="img" aria-label="Done" className="size-4.5" /> : index + 1}
            </span>
            <div className="min-w-0 grow">
              <Link href={href} className={cn("row-link font-semibold", isDone && "line-through")}>
                {title}
              </Link>
              {!isDone && <p className="text-sm text-muted-foreground">{hint}</p>}
            </div>
            {!isDone && <ArrowRightIcon className="size-5 shrink-0" />}
          </Row>
        ))}
      </RowList>
    </section>
  );
}
