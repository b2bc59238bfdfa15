import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Logo } from "@/components/ui/logo";
import { CartBadge } from "@/modules/checkout/ui/lazy";
import { AccountLinks } from "./account-links";
import { SearchBox } from "./search-box";

/** The account's links have a column of their own, so nothing moves when they arrive. */
export function MarketplaceNavbar(): ReactNode {
  return (
    <header className="border-b bg-white">
      <div className="page flex flex-wrap items-center gap-3 py-3 lg:flex-nowrap lg:py-4">
        <Link href="/" className="flex lg:mr-5">
          <Logo className="lg:text-3xl" />
        </Link>
        <nav
          aria-label="Account"
          className="flex h-11 flex-1 justify-end sm:gap-1 lg:order-1 lg:w-88 lg:flex-none"
        >
          <AccountLinks />
        </nav>
        <div className="flex w-full gap-3 lg:contents">
          <SearchBox action="/search" label="Search products" className="flex-1" />
          <CartBadge className="lg:order-2" />
        </div>
      </div>
    </header>
  );
}
