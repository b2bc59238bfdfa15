"use client";

import type { ReactNode } from "react";
import { getPublicSettings } from "@/lib/public-settings";
import { useHydrated } from "@/lib/use-hydrated";

/** A moment on the reader's own clock. The server, which does not know that clock, writes it in UTC. */
export function LocalTime({ date }: { date: Date }): ReactNode {
  const timeZone = useHydrated() ? undefined : "UTC";

  return (
    <time dateTime={date.toISOString()} suppressHydrationWarning>
      {date.toLocaleString(getPublicSettings().locale, { dateStyle: "medium", timeStyle: "short", timeZone })}
    </time>
  );
}
