import { cycle, seededRandom } from "../random";
import { caption, type Face, text } from "./lettering";
import { CREAM, INK, mix, readableOn } from "./palette";
import {
  background,
  circle,
  type Drawing,
  grid,
  layers,
  lifted,
  moved,
  path,
  rect,
  repeat,
  stroked,
} from "./shapes";

const TILE_SHAPES: string[] = [
  "M0 0h200a200 200 0 0 1-200 200z",
  "M0 100a100 100 0 0 1 200 0zM0 200a100 100 0 0 1 200 0z",
  "M0 0l200 200H0z",
  "M20 100a80 80 0 1 0 160 0 80 80 0 1 0-160 0",
  "M0 200A200 200 0 0 1 200 0 200 200 0 0 1 0 200z",
  "M0 0h40v200H0zM80 0h40v200H80zM160 0h40v200h-40z",
];

export function tiles(seed: string, colours: string[]): Drawing {
  const random = seededRandom(seed);
  return grid(4, 4, (column, row) => {
    const ground = column + row * 2;
    const shape = path(
      random.pick(TILE_SHAPES),
      cycle(colours, ground + 1 + random.below(colours.length - 1)),
    );
    const place = `translate(${column * 200} ${row * 200}) rotate(${random.below(4) * 90} 100 100)`;
    return moved(place, rect(0, 0, 200, 200, cycle(colours, ground)), shape);
  });
}

export function rings(x: number, y: number, colours: string[]): Drawing {
  return repeat(16, (index) => circle(x, y, 1024 - index * 64, cycle(colours, index)));
}

export function foliage(seed: string, ground: string, colours: string[]): Drawing {
  const random = seededRandom(seed);
  const sprig = (colour: string): Drawing =>
    layers(
      stroked(colour, 7, path("M0 150V-120")),
      grid(2, 4, (side, row) =>
        moved(
          `translate(0 ${110 - row * 62}) rotate(${side ? 52 : -52})`,
          path("M0 0q-42-52 0-104q42 52 0 104z", colour),
        ),
      ),
      path("M0-100q-42-52 0-104q42 52 0 104z", colour),
    );
  const sprigs = grid(4, 3, (column, row) => {
    const place = `translate(${column * 240 + (row % 2) * 110} ${row * 330 + 90}) rotate(${random.between(8, 32)})`;
    return moved(place, sprig(cycle(colours, column + row * 2)));
  });
  return layers(background(ground), sprigs);
}

/** A card with the title, laid on a drawing that fills the canvas. */
export function labelled(title: string, label: string, art: Drawing, face?: Face): Drawing {
  return layers(
    art,
    lifted(rect(56, 560, 600, 176, CREAM, 8)),
    caption(label, 92, 616, INK, { maxWidth: 520 }),
    text(title, 90, 696, 76, INK, { face, maxWidth: 530 }),
  );
}

export function specimen(
  title: string,
  letters: string,
  face: Face,
  colour: string,
  accent: string,
): Drawing {
  const ink = readableOn(colour);
  return layers(
    background(colour),
    circle(540, 330, 190, accent),
    stroked(mix(colour, ink, 0.4), 2, path("M0 180H800M0 280H800M0 510H800")),
    text(letters, 400, 510, 480, ink, { face, centred: true }),
    caption("Alphabet · A to Z", 58, 82, ink),
    text(title, 56, 740, 84, ink, { face }),
  );
}
