/** The query parameters that narrow a list. next.config.ts reads them too, so this file imports nothing. */
export const FILTER_NAMES = ["q", "category", "tag", "min", "max", "sort", "cursor"] as const;
