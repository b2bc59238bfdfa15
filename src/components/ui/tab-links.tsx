import type { ReactNode } from "react";
import { Link } from "./link";

type Props = { label: string; links: { href: string; label: string }[]; current: string };

/** Navigation between the pages of one section. `current` is the `href` of this one. */
export function TabLinks({ label, links, current }: Props): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-2">
      {links.map((link) => (
        <Link
          key={link.href}
          href={link.href}
          aria-current={link.href === current ? "page" : undefined}
          className="rounded-full border bg-white px-4 py-1.5 font-medium hover:bg-pink aria-[current]:bg-black aria-[current]:text-white"
        >
          {link.label}
        </Link>
      ))}
    </nav>
  );
}
