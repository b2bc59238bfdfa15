export type Random = {
  between(min: number, max: number): number;
  /** From 0 up to, and without, `count`. */
  below(count: number): number;
  pick<T>(items: readonly T[]): T;
};

export function cycle<T>(items: readonly T[], index: number): T {
  const item = items[index % items.length];
  if (item === undefined) throw new Error("There is nothing to choose from.");
  return item;
}

/** The same seed gives the same numbers on every machine, so every demo looks alike. */
export function seededRandom(seed: string): Random {
  let state = [...seed].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16_777_619), 7);
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return ((twice ^ (twice >>> 15)) >>> 0) / 2 ** 32;
  };
  const below = (count: number): number => Math.floor(next() * count);
  return {
    between: (min, max) => min + next() * (max - min),
    below,
    pick: (items) => cycle(items, below(items.length)),
  };
}
