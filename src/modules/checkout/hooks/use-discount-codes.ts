import { useState } from "react";

/** The codes live in the address too, so they survive a reload and the way back from the payment page. */
export function useDiscountCodes(initial: string[]): [string[], (codes: string[]) => void] {
  const [codes, setCodes] = useState(initial);

  function change(next: string[]): void {
    setCodes(next);
    const address = new URL(location.href);
    if (next.length > 0) address.searchParams.set("code", next.join(","));
    else address.searchParams.delete("code");
    history.replaceState(null, "", address);
  }

  return [codes, change];
}
