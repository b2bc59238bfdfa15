export const INK: string = "#141216";
export const WHITE: string = "#ffffff";
export const CREAM: string = "#fff4dc";
export const PINK: string = "#ff94dc";
export const BLUSH: string = "#ffd6e8";
export const SUN: string = "#ffd23f";
export const MINT: string = "#8fe3bd";
export const SKY: string = "#9ccbff";
export const LILAC: string = "#c4b2ff";
export const PEACH: string = "#ffb088";
export const LIME: string = "#d9f26b";
export const SAND: string = "#e9d8b4";
export const RED: string = "#f2543d";
export const ORANGE: string = "#ff8a2b";
export const TEAL: string = "#1fa89a";
export const BLUE: string = "#3d5bf5";
export const FOREST: string = "#1f5c45";
export const NAVY: string = "#1c2150";
export const PLUM: string = "#54246b";

export const BRIGHTS: string[] = [PINK, SUN, MINT, SKY, PEACH, LILAC];

function channels(colour: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
}

export function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, index) => value + ((target[index] ?? 0) - value) * share);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

export function shade(colour: string): string {
  return mix(colour, INK, 0.2);
}

/** A colour that can be read on `background`. */
export function readableOn(background: string): string {
  const [red = 0, green = 0, blue = 0] = channels(background);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 118 ? INK : CREAM;
}
