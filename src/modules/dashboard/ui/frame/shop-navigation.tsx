"use client";

import {
  ChartColumnIcon,
  CodeXmlIcon,
  FileSpreadsheetIcon,
  GlobeIcon,
  KeyRoundIcon,
  LandmarkIcon,
  LoaderCircleIcon,
  type LucideIcon,
  PackageIcon,
  ReceiptTextIcon,
  SettingsIcon,
  StarIcon,
  TicketPercentIcon,
} from "lucide-react";
import Link, { useLinkStatus } from "next/link";
import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";
import { dashboardUrl } from "@/modules/dashboard/urls";

const SECTIONS: { segment: string | null; label: string; icon: LucideIcon }[] = [
  { segment: null, label: "Overview", icon: ChartColumnIcon },
  { segment: "products", label: "Products", icon: PackageIcon },
  { segment: "sales", label: "Sales", icon: ReceiptTextIcon },
  { segment: "discounts", label: "Discounts", icon: TicketPercentIcon },
  { segment: "reviews", label: "Reviews", icon: StarIcon },
  { segment: "payouts", label: "Payouts", icon: LandmarkIcon },
  { segment: "settings", label: "Settings", icon: SettingsIcon },
  { segment: "import", label: "Import and export", icon: FileSpreadsheetIcon },
  { segment: "embed", label: "Embed", icon: CodeXmlIcon },
  { segment: "domain", label: "Domain", icon: GlobeIcon },
  { segment: "keys", label: "API keys", icon: KeyRoundIcon },
];

function scrollIntoRow(link: HTMLAnchorElement | null): void {
  link?.closest("ul")?.scrollTo({ left: link.offsetLeft - 48 });
}

/** A column beside the page, or on a phone a row that scrolls sideways. */
export function ShopNavigation({ slug }: { slug: string }): ReactNode {
  const current = useSelectedLayoutSegment();

  return (
    <nav aria-label="Dashboard">
      <ul className="relative flex gap-1 overflow-x-auto px-3 py-2 lg:flex-col">
        {SECTIONS.map(({ segment, label, icon }) => (
          <li key={label}>
            <Link
              href={dashboardUrl(slug, segment ? `/${segment}` : "")}
              prefetch={false}
              ref={segment === current ? scrollIntoRow : undefined}
              aria-current={segment === current ? "page" : undefined}
              className="flex h-10 items-center gap-2.5 rounded-md border border-transparent px-3 font-medium whitespace-nowrap hover:bg-muted aria-[current]:border-black aria-[current]:bg-pink"
            >
              <SectionIcon icon={icon} />
              {label}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}

function SectionIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  const { pending } = useLinkStatus();
  return pending ? (
    <LoaderCircleIcon className="size-4.5 animate-spin" />
  ) : (
    <Icon className="size-4.5 max-sm:hidden" />
  );
}
