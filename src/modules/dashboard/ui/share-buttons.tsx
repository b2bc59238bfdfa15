import { ExternalLinkIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { marketplaceUrl } from "@/lib/public-settings";

/** Copies or opens the address of a page that buyers see. */
export function ShareButtons({ url, children }: { url: string; children: ReactNode }): ReactNode {
  return (
    <>
      <CopyButton text={marketplaceUrl(url)}>Copy link</CopyButton>
      <Button asChild variant="elevated" size="sm">
        <a href={url} target="_blank" rel="noopener">
          <ExternalLinkIcon />
          {children}
        </a>
      </Button>
    </>
  );
}
