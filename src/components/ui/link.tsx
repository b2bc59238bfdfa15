import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** Next would fetch every link in sight, which is dozens of renders for one page of products. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
