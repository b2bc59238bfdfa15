"use client";

import { CircleUserRoundIcon, LibraryBigIcon, type LucideIcon, ShieldIcon, StoreIcon } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { useViewer } from "@/modules/auth/hooks/use-viewer";
import { signInHref, signUpHref } from "@/modules/auth/urls";
import { NavbarSkeleton } from "./navbar-skeleton";

// Only these are worth coming back to after signing in.
const RETURNABLE: RegExp = /^\/(cart|categories\/.*)$/;

export function AccountLinks(): ReactNode {
  const viewer = useViewer();
  const path = usePathname();
  if (viewer === undefined) return <NavbarSkeleton />;

  if (viewer === null) {
    return (
      <>
        <Button asChild variant="ghost" className="max-sm:hidden">
          <Link href={signUpHref("/dashboard")}>Start selling</Link>
        </Button>
        <Button asChild>
          <Link href={signInHref(RETURNABLE.test(path) ? path : undefined)}>Sign in</Link>
        </Button>
      </>
    );
  }

  return (
    <>
      <AccountLink href="/library" label="Library" icon={LibraryBigIcon} spelledOut />
      <AccountLink href="/dashboard" label="Dashboard" icon={StoreIcon} spelledOut />
      {viewer.isOperator && <AccountLink href="/admin" label="Admin" icon={ShieldIcon} />}
      <AccountLink href="/account" label="Account" icon={CircleUserRoundIcon} />
    </>
  );
}

type LinkProps = { href: string; label: string; icon: LucideIcon; spelledOut?: boolean };

function AccountLink({ href, label, icon: Icon, spelledOut }: LinkProps): ReactNode {
  return (
    <Button asChild variant="ghost" className="px-2 sm:px-2.5">
      <Link href={href} title={label}>
        <Icon className="size-5" />
        <span className={spelledOut ? "max-sm:sr-only" : "sr-only"}>{label}</span>
      </Link>
    </Button>
  );
}
