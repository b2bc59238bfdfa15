import { cycle } from "../random";
import { icon } from "./icons";
import { caption, type Face, text } from "./lettering";
import { BRIGHTS, CREAM, INK, mix, readableOn, WHITE } from "./palette";
import {
  background,
  circle,
  type Drawing,
  grid,
  inked,
  inset,
  layers,
  lifted,
  moved,
  path,
  rect,
  repeat,
  sparkle,
} from "./shapes";

type Book = {
  title: [string, string];
  label: string;
  table: string;
  jacket: string;
  art: Drawing;
  face?: Face;
};

export function book({ title, label, table, jacket, art, face = "serif" }: Book): Drawing {
  const ink = readableOn(jacket);
  const style = { face, centred: true, maxWidth: 370 };
  return layers(
    background(table),
    moved(
      `rotate(${title.join("").length % 2 ? -4 : 4} 400 400)`,
      lifted(rect(178, 84, 462, 636, CREAM, 8), rect(160, 70, 462, 636, jacket, 8)),
      inset(192, 330, 428, 374, art),
      inked(rect(160, 70, 462, 636, "none", 8), path("M192 70V706M192 330H622")),
      text(title[0], 407, 172, 80, ink, style),
      text(title[1], 407, 248, 80, ink, style),
      caption(label, 407, 300, ink, { centred: true, maxWidth: 260 }),
    ),
  );
}

export function emblem(outline: string, ground: string, fill: string): Drawing {
  return layers(
    background(ground),
    circle(400, 400, 290, mix(ground, WHITE, 0.45)),
    icon(outline, 190, 185, 420, fill),
    sparkle(110, 150, 44, WHITE),
    sparkle(700, 650, 52, WHITE),
  );
}

export function comicPanels(outlines: string[]): Drawing {
  const panels = grid(2, 2, (column, row) => {
    const [x, y, index] = [30 + column * 380, 80 + row * 330, column + row * 2];
    return layers(
      inked(rect(x, y, 360, 310, cycle(BRIGHTS, index))),
      icon(cycle(outlines, index), x + 70, y + 45, 220, WHITE),
    );
  });
  return layers(background(WHITE), panels);
}

export function checklist(accent: string): Drawing {
  return repeat(5, (row) =>
    layers(
      inked(rect(40, 110 + row * 76, 44, 44, row < 3 ? accent : WHITE, 8)),
      row < 3 ? inked(path(`M51 ${132 + row * 76}l9 10 15-20`)) : "",
      rect(108, 124 + row * 76, cycle([270, 200, 250], row), 16, "#cfcbc2", 8),
    ),
  );
}

export function fractionPies(accent: string): Drawing {
  const slices = [
    "v-78a78 78 0 0 1 0 156z",
    "v-78a78 78 0 0 1 78 78z",
    "v-78a78 78 0 1 1-78 78z",
    "v-78a78 78 0 0 1 55 133z",
  ];
  return grid(2, 2, (column, row) => {
    const [x, y] = [120 + column * 190, 190 + row * 190];
    return inked(circle(x, y, 78, WHITE), path(`M${x} ${y}${cycle(slices, column + row * 2)}`, accent));
  });
}

export function calendar(accent: string): Drawing {
  return grid(6, 6, (column, row) =>
    inked(circle(66 + column * 60, 130 + row * 62, 22, column + row * 6 < 23 ? accent : WHITE)),
  );
}

export function worksheet(heading: string, under: string, content: Drawing): Drawing {
  return layers(
    moved("translate(130 310) rotate(-9)", lifted(rect(0, 0, 430, 600, under, 6))),
    moved(
      "translate(270 240) rotate(5)",
      lifted(rect(0, 0, 430, 640, WHITE, 6)),
      text(heading, 40, 74, 44, INK),
      content,
    ),
  );
}
