import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Logo } from "@/components/ui/logo";
import { NotFoundView } from "@/modules/storefront/ui/frame/not-found-view";

export const metadata: Metadata = { title: "Page not found" };

// Next sends this view along with every page, so it does without the navbar and its scripts.
export default function NotFoundPage(): ReactNode {
  return (
    <>
      <header className="flex justify-center border-b bg-white py-4">
        <Logo className="text-3xl" />
      </header>
      <main>
        <NotFoundView />
      </main>
    </>
  );
}
