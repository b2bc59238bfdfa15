const TINTS = ["bg-pink", "bg-sun", "bg-mint", "bg-sky", "bg-lilac", "bg-peach"] as const;

/** A shop's colour, which is the same wherever the shop appears. */
export function shopTint(slug: string): string {
  const hash = [...slug].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, 0);
  return TINTS[hash % TINTS.length] ?? TINTS[0];
}
