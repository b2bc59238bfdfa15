import { ArrowRightIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { signUpHref } from "@/modules/auth/urls";

export function SellerInvitation(): ReactNode {
  return (
    <section className="drawn-later flex flex-wrap items-center justify-between gap-6 rounded-2xl border bg-sun p-6 shadow-hard-lg sm:p-12">
      <div>
        <h2 className="text-4xl font-bold tracking-tighter sm:text-6xl">Made something good?</h2>
        <p className="mt-3 max-w-xl text-lg sm:text-xl">
          Sell files, licence keys or things in boxes, from a shop with your name over the door.
        </p>
      </div>
      <Button asChild size="lg">
        <Link href={signUpHref("/dashboard")}>
          Open your shop <ArrowRightIcon />
        </Link>
      </Button>
    </section>
  );
}
