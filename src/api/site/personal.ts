/** The headers of an answer that depends on who is asking. */
export const PERSONAL = { "cache-control": "private, no-store" } as const;
