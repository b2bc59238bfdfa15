import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Logo } from "@/components/ui/logo";
import { marketplaceHref } from "@/lib/public-settings";
import { TAGLINE } from "@/modules/storefront/seo/metadata";

const LINKS: Record<string, string> = {
  "/search": "All products",
  "/cart": "Your carts",
  "/library": "Your purchases",
  "/lost-receipt": "Lost a receipt?",
  "/sign-up?next=/dashboard": "Sell on Funroad",
};

export function MarketplaceFooter(): ReactNode {
  return (
    <footer className="drawn-later bg-black text-white">
      <div className="page flex flex-wrap items-end justify-between gap-8 py-12">
        <div>
          <Logo className="text-4xl sm:text-5xl" />
          <p className="mt-2 text-white/75">{TAGLINE}.</p>
        </div>
        <nav aria-label="Footer" className="grid grid-cols-2 gap-x-8 gap-y-3 sm:flex sm:flex-wrap">
          {Object.entries(LINKS).map(([path, label]) => (
            <Link key={path} href={marketplaceHref(path)} className="outline-white hover:text-pink">
              {label}
            </Link>
          ))}
        </nav>
      </div>
    </footer>
  );
}

export function ShopFooter(): ReactNode {
  return (
    <footer className="border-t bg-white">
      <div className="page flex py-6">
        <Link href={marketplaceHref("/")} className="flex items-center gap-2.5">
          Discover more on <Logo className="text-xl" />
        </Link>
      </div>
    </footer>
  );
}
