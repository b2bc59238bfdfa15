import { cycle, seededRandom } from "../random";
import { text } from "./lettering";
import { BRIGHTS, INK, MINT, mix, PINK, readableOn, SUN, WHITE } from "./palette";
import {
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
} from "./shapes";

/** A window whose content has 660 by 430 units to itself. */
export function appWindow(fill: string, ...content: Drawing[]): Drawing {
  return layers(
    lifted(rect(64, 240, 660, 490, fill, 18)),
    moved("translate(64 300)", ...content),
    inked(
      path("M64 300v-42a18 18 0 0 1 18-18h624a18 18 0 0 1 18 18v42z", WHITE),
      repeat(3, (index) => circle(102 + index * 36, 270, 10, cycle([PINK, SUN, MINT], index))),
    ),
  );
}

export function codeLines(seed: string, colours: string[]): Drawing {
  const random = seededRandom(seed);
  return repeat(9, (line) => {
    let x = 40 + cycle([0, 1, 2, 2, 1, 2, 3, 1, 0], line) * 40;
    return repeat(2 + random.below(2), () => {
      const width = random.between(50, 150);
      x += width + 14;
      return rect(x - width - 14, 36 + line * 42, width, 20, random.pick(colours), 10);
    });
  });
}

export function terminal(command: string, results: string[]): Drawing {
  const lines = results.map((result, row) =>
    layers(
      circle(54, 150 + row * 70, 12, MINT),
      text(result, 86, 163 + row * 70, 38, WHITE, { face: "light" }),
    ),
  );
  return layers(
    text(`$ ${command}`, 40, 84, 48, SUN, { maxWidth: 580 }),
    ...lines,
    rect(42, 345, 26, 46, PINK),
  );
}

export function barChart(seed: string, colours: string[]): Drawing {
  const random = seededRandom(seed);
  return inked(
    repeat(6, (bar) => {
      const height = 70 + bar * 44 + random.between(0, 50);
      return rect(50 + bar * 96, 390 - height, 76, height, cycle(colours, bar), 6);
    }),
    circle(130, 110, 66, WHITE),
    path("M130 110V44a66 66 0 1 1-57 99z", cycle(colours, 1)),
  );
}

export function webPage(headline: [string, string], accent: string, art: Drawing): Drawing {
  return layers(
    text(headline[0], 36, 110, 62, INK, { maxWidth: 290 }),
    text(headline[1], 36, 174, 62, INK, { maxWidth: 290 }),
    repeat(3, (line) => rect(38, 214 + line * 28, 270 - line * 44, 12, "#cfcbc2", 6)),
    inset(356, 36, 270, 356, art),
    inked(rect(38, 326, 170, 60, accent, 30), rect(356, 36, 270, 356, "none")),
  );
}

export function phones(screens: Drawing[]): Drawing {
  const drawn = screens.map((screen, index) =>
    moved(
      `translate(${56 + index * 236} ${300 - (index % 2) * 60})`,
      lifted(rect(0, 0, 206, 430, WHITE, 30)),
      inset(3, 64, 200, 280, screen),
      inked(path("M0 64H206M0 344H206M76 32h54"), rect(40, 368, 126, 36, cycle(BRIGHTS, index), 18)),
    ),
  );
  return layers(...drawn);
}

export function videoLesson(still: Drawing, accent: string): Drawing {
  return layers(
    lifted(rect(64, 240, 660, 490, WHITE, 6)),
    inset(67, 243, 654, 400, still),
    lifted(circle(394, 440, 76, WHITE)),
    inked(path("M372 402l64 38-64 38z", INK), path("M64 643H724"), rect(104, 676, 580, 22, WHITE, 11)),
    inked(rect(104, 676, 240, 22, accent, 11), circle(344, 687, 20, accent)),
  );
}

/** Mirrored noise, which the eye takes for little creatures. */
export function sprites(seed: string): Drawing {
  const random = seededRandom(seed);
  return grid(4, 3, (column, row) => {
    const colour = cycle(BRIGHTS, column + row * 4);
    const pixels = grid(4, 7, (x, y) => {
      const isEye = x === 1 && y === 2;
      const isBody = x < 3 && y > 0 && y < 5;
      if (!isBody && random.below(5) < 3) return "";
      const fill = isEye ? INK : colour;
      return layers(rect(54 + x * 18, y * 18, 18, 18, fill), rect(54 - x * 18, y * 18, 18, 18, fill));
    });
    return moved(`translate(${66 + column * 180} ${256 + row * 176})`, pixels);
  });
}

export function isometricBlocks(seed: string, top: string): Drawing {
  const random = seededRandom(seed);
  return grid(4, 4, (column, row) => {
    const rise = random.below(3) * 30 + (6 - column - row) * 10;
    const fill = random.below(4) ? top : random.pick(BRIGHTS);
    return moved(
      `translate(${400 + (column - row) * 84} ${380 + (column + row) * 44 - rise})`,
      inked(
        path(`M-84 0L0 44v${rise + 50}l-84-44z`, mix(fill, INK, 0.25)),
        path(`M84 0L0 44v${rise + 50}l84-44z`, mix(fill, INK, 0.5)),
        path("M0-44L84 0 0 44-84 0z", fill),
      ),
    );
  });
}

export function bigButton(label: string, fill: string): Drawing {
  return layers(
    lifted(circle(400, 490, 230, fill)),
    inked(repeat(12, (hour) => moved(`rotate(${hour * 30} 400 490)`, path("M400 282v22")))),
    text(label, 400, 534, 124, readableOn(fill), { centred: true }),
  );
}
