import { ArrowLeftIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";

export function BackLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} className="-mb-5 flex w-fit items-center gap-1.5 font-medium hover:link">
      <ArrowLeftIcon className="size-4" />
      {children}
    </Link>
  );
}
