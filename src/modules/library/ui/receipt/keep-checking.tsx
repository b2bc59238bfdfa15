"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

const FIRST_WAIT_MS: number = 2000;
const LONGEST_WAIT_MS: number = 60_000;

/** Asks for the page again, less and less often, until its order is no longer pending and this is gone. */
export function KeepChecking(): null {
  const router = useRouter();

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    function checkAfter(wait: number): void {
      timer = setTimeout(() => {
        if (!document.hidden && navigator.onLine) router.refresh();
        checkAfter(Math.min(wait * 1.5, LONGEST_WAIT_MS));
      }, wait);
    }
    checkAfter(FIRST_WAIT_MS);
    return () => clearTimeout(timer);
  }, [router]);

  return null;
}
