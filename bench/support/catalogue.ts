const WORDS: string[] = [
  "maple",
  "quartz",
  "lantern",
  "meadow",
  "copper",
  "willow",
  "saffron",
  "tundra",
  "violet",
  "walnut",
];

export type Item = { name: string; handle: string; description: string; price: string; stock: number };

/** A word that a fifth of the catalogue has in its name. */
export function searchWord(index: number): string {
  return WORDS[index % WORDS.length] ?? "";
}

/** The products that both servers are given. */
export function catalogue(size: number): Item[] {
  return Array.from({ length: size }, (_, index) => {
    const name = `${searchWord(index)} ${searchWord(Math.floor(index / WORDS.length))} ${index}`;
    return {
      name,
      handle: `item-${index}`,
      description: `All about ${name}`,
      price: `${5 + (index % 90)}.00`,
      stock: 1_000_000,
    };
  });
}
