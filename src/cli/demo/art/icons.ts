import { cycle } from "../random";
import { poster } from "./lettering";
import { BRIGHTS, INK, WHITE } from "./palette";
import { background, type Drawing, grid, layers, lifted, moved, path, rect, stroked } from "./shapes";

/** Outlines on a 24-unit grid, by name. */
export type IconSet = Record<string, string>;

export const INTERFACE_ICONS = {
  cursor: "M5 3l15 8-6.5 2.5L11 20z",
  home: "M3 11l9-8 9 8v10h-6v-6H9v6H3z",
  heart: "M12 21l-8-8.5a5 5 0 0 1 8-6 5 5 0 0 1 8 6z",
  bell: "M4 17l2-3V9a6 6 0 0 1 12 0v5l2 3zM10 21h4",
  mail: "M3 5h18v14H3zM3 6l9 7 9-7",
  search: "M3 10a7 7 0 1 0 14 0 7 7 0 1 0-14 0M15 15l6 6",
  chat: "M3 4h18v12H11l-5 5v-5H3zM8 10h8",
  folder: "M3 5h7l2 3h9v11H3z",
  star: "M12 3l2.8 6 6.2.7-4.6 4.3 1.3 6.5-5.7-3.3-5.7 3.3 1.3-6.5L3 9.7l6.2-.7z",
} as const;

export const WEATHER_ICONS = {
  sun: "M7 12a5 5 0 1 0 10 0 5 5 0 1 0-10 0M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.4 1.4M19 19l-1.4-1.4M5 19l1.4-1.4M19 5l-1.4 1.4",
  cloud: "M7 19a4.5 4.5 0 0 1-1-8.9 6 6 0 0 1 11.8 0A4.5 4.5 0 0 1 17 19z",
  moon: "M11 3a9 9 0 1 0 10 10A7.2 7.2 0 0 1 11 3z",
  drop: "M12 3l5.5 8a6.5 6.5 0 1 1-11 0z",
  bolt: "M14 2L4 14h7l-1 8 10-12h-7z",
  snow: "M12 2v20M3.3 7l17.4 10M3.3 17L20.7 7",
  umbrella: "M2 12a10 9 0 0 1 20 0zM12 12v7M12 19q0 2-2 2",
  waves: "M3 7h12M7 12h14M3 17h10",
  peak: "M2 20L9 5l5 9 3-4 5 10z",
} as const;

export const KITCHEN_ICONS = {
  cup: "M3 9h14v7a5 5 0 0 1-5 5H8a5 5 0 0 1-5-5zM17 11h4v5h-4zM7 3v3M13 3v3",
  bowl: "M2 12h20a10 9 0 0 1-20 0zM8 4v4M12 3v5M16 4v4",
  pizza: "M12 22L3 5q9-5 18 0zM10 9h.1M13 13h.1",
  glass: "M6 2h12v6a6 6 0 0 1-12 0zM12 14v7M8 21h8",
  egg: "M12 2c4 0 7 8 7 13a7 7 0 0 1-14 0c0-5 3-13 7-13z",
  pot: "M4 10h16v10H4zM2 10h20M8 6h8",
  leaf: "M4 20C3 9 9 3 21 3c0 12-6 18-17 17zM4 20l10-10",
  cone: "M6 11a6 7 0 1 1 12 0zM7 11h10l-5 11z",
  bread: "M5 11a3.5 3.5 0 0 1 2-7h10a3.5 3.5 0 0 1 2 7v9H5z",
} as const;

export function icon(outline: string, x: number, y: number, size: number, fill: string): Drawing {
  const weight = Math.min(1.6, 240 / size);
  return moved(`translate(${x} ${y}) scale(${size / 24})`, stroked(INK, weight, path(outline, fill)));
}

const SMALL_TILES = [
  [2, 0],
  [3, 0],
  [2, 1],
  [3, 1],
  [0, 2],
  [1, 2],
  [2, 2],
  [3, 2],
] as const;

export function iconSheet(title: string, icons: IconSet, colour: string, accent: string): Drawing {
  const [first = "", ...others] = Object.values(icons);
  const tiles = SMALL_TILES.map(([column, row], index) => {
    const [x, y] = [58 + column * 174, 232 + row * 174];
    return layers(
      lifted(rect(x, y, 146, 146, WHITE, 26)),
      icon(others[index] ?? "", x + 27, y + 27, 92, accent),
    );
  });
  const hero = layers(lifted(rect(58, 232, 320, 320, accent, 40)), icon(first, 108, 282, 220, WHITE));
  return poster(title, "Icon set · SVG", colour, layers(hero, ...tiles));
}

export function wallpaper(outline: string, ground: string): Drawing {
  const icons = grid(5, 3, (column, row) =>
    icon(outline, 22 + column * 158, 184 + row * 152, 124, cycle(BRIGHTS, column + row * 2)),
  );
  return layers(background(ground), icons);
}
