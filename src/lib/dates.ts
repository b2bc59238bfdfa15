import { getPublicSettings } from "./public-settings";

// In UTC, so that the server and every browser write the same.

export function formatDate(date: Date | string): string {
  return new Date(date).toLocaleDateString(getPublicSettings().locale, {
    dateStyle: "medium",
    timeZone: "UTC",
  });
}

export function formatDateTime(date: Date | string): string {
  const options = { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" } as const;
  return `${new Date(date).toLocaleString(getPublicSettings().locale, options)} UTC`;
}
