import type { ReactNode } from "react";
import { renderMarkdown } from "@/lib/markdown";
import { cn } from "@/lib/utils";

/** For server components: the parser and the sanitiser are too heavy to send to a browser. */
export function Markdown({ text, className }: { text: string; className?: string }): ReactNode {
  return (
    // biome-ignore lint/security/noDangerouslySetInnerHtml: renderMarkdown sanitises it.
    <div className={cn("prose", className)} dangerouslySetInnerHTML={{ __html: renderMarkdown(text) }} />
  );
}
