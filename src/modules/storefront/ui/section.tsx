import { ArrowRightIcon } from "lucide-react";
import type { ReactNode } from "react";

type Props = { title: string; moreUrl?: string; children: ReactNode };

export function Section({ title, moreUrl, children }: Props): ReactNode {
  return (
    <section>
      <div className="mb-5 flex items-baseline justify-between gap-4 sm:mb-7">
        <h2 className="text-2xl font-bold tracking-tighter sm:text-4xl">{title}</h2>
        {moreUrl && (
          <a href={moreUrl} className="link flex shrink-0 items-center gap-1 font-medium">
            See all<span className="sr-only">: {title}</span>
            <ArrowRightIcon size={18} />
          </a>
        )}
      </div>
      {children}
    </section>
  );
}
