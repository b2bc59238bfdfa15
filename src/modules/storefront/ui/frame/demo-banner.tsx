import type { ReactNode } from "react";
import { getPublicSettings, marketplaceUrl } from "@/lib/public-settings";

export function DemoBanner(): ReactNode {
  if (getPublicSettings().mode !== "demo") return null;

  return (
    <aside aria-label="Demo mode" className="bg-black px-4 py-1.5 text-center text-sm text-white">
      <strong className="font-semibold text-pink">This is a demo.</strong> No money moves
      <span className="max-sm:hidden">: pay with the test card 4242 4242 4242 4242</span>.{" "}
      <a href={marketplaceUrl("/outbox")} className="link outline-white">
        Outbox
      </a>
    </aside>
  );
}
