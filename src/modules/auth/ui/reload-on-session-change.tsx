"use client";

import { useEffect } from "react";
import { onSessionChange } from "../session-events";

/** Takes a person's page off the screen when they sign out in another tab. */
export function ReloadOnSessionChange(): null {
  useEffect(() => onSessionChange((_change, tab) => tab === "other" && location.reload()), []);
  return null;
}
