const TINTS = ["bg-pink", "bg-sun", "bg-mint", "bg-sky", "bg-lilac", "bg-peach"] as const;

export function tintAt(index: number): string {
  return TINTS[index % TINTS.length] ?? TINTS[0];
}

/** A shop's colour, which is the same wherever the shop appears. */
export function shopTint(slug: string): string {
  return tintAt([...slug].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, 0));
}
