import Link from "next/link";
import type { ReactNode } from "react";
import { Logo } from "@/components/ui/logo";

export default function MarketplaceLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <header className="border-b bg-white">
        <div className="page flex h-18 items-center">
          <Link href="/">
            <Logo />
          </Link>
        </div>
      </header>
      <main className="flex-1">{children}</main>
    </>
  );
}
