import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Logo } from "@/components/ui/logo";

export function DashboardHeader(): ReactNode {
  return (
    <header className="flex h-16 shrink-0 items-center gap-1 border-b bg-white px-4">
      <a href="#main" className="sr-only rounded-md bg-pink focus:not-sr-only focus:p-2">
        Skip to content
      </a>
      <Link href="/" className="mr-auto flex">
        <Logo />
      </Link>
      <Button asChild variant="ghost" size="sm">
        <Link href="/library">Library</Link>
      </Button>
      <Button asChild variant="elevated" size="sm">
        <Link href="/account">Account</Link>
      </Button>
    </header>
  );
}
