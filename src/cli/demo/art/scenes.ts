import type { Scene } from "./landscapes";
import {
  BLUE,
  BLUSH,
  CREAM,
  FOREST,
  LILAC,
  MINT,
  NAVY,
  ORANGE,
  PEACH,
  PINK,
  PLUM,
  RED,
  SKY,
  SUN,
  TEAL,
} from "./palette";

export const DESERT: Scene = { terrain: "dunes", sky: ORANGE, horizon: SUN, land: "#8a2b1c", sun: CREAM };
export const ALPS: Scene = { terrain: "peaks", sky: SKY, horizon: BLUSH, land: NAVY, sun: RED };
export const NIGHT_CITY: Scene = { terrain: "city", sky: NAVY, horizon: PINK, land: "#17123a", sun: SUN };
export const PINES: Scene = { terrain: "forest", sky: MINT, horizon: CREAM, land: FOREST, sun: ORANGE };
export const COAST: Scene = { terrain: "sea", sky: PEACH, horizon: CREAM, land: TEAL, sun: RED };
export const NIGHT_SEA: Scene = { terrain: "sea", sky: NAVY, horizon: SKY, land: BLUE, sun: CREAM };
export const DUSK_PEAKS: Scene = { terrain: "peaks", sky: PLUM, horizon: PEACH, land: "#2c1240", sun: SUN };
export const NIGHT_PINES: Scene = { terrain: "forest", sky: PLUM, horizon: LILAC, land: NAVY, sun: CREAM };
export const MORNING_CITY: Scene = { terrain: "city", sky: SKY, horizon: CREAM, land: BLUE, sun: ORANGE };
