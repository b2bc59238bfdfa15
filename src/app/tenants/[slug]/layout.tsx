import type { ReactNode } from "react";

export default function ShopLayout({ children }: { children: ReactNode }): ReactNode {
  return <main className="flex-1">{children}</main>;
}
