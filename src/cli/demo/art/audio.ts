import { cycle, seededRandom } from "../random";
import { caption, text } from "./lettering";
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
  stroked,
} from "./shapes";

export function record(title: string, colour: string, label: string, sleeve: Drawing): Drawing {
  const ink = readableOn(colour);
  return layers(
    background(colour),
    circle(540, 340, 222, INK),
    stroked(
      "#4a4650",
      2,
      repeat(7, (index) => circle(540, 340, 104 + index * 17, "none")),
    ),
    circle(540, 340, 84, label),
    circle(540, 340, 9, INK),
    lifted(rect(48, 110, 460, 460, WHITE)),
    inset(51, 113, 454, 454, sleeve),
    text(title, 48, 700, 88, ink, { face: "italic" }),
    caption("Night Owl Audio", 50, 752, ink),
  );
}

export function cassette(name: string, shell: string, stripes: string[]): Drawing {
  const reel = (x: number): Drawing => layers(circle(x, 505, 36, WHITE), circle(x, 505, 13, INK));
  return moved(
    "rotate(-6 400 500)",
    lifted(rect(90, 290, 620, 400, shell, 28)),
    rect(130, 326, 540, 262, CREAM, 12),
    repeat(3, (index) => rect(130, 448 + index * 38, 540, 38, cycle(stripes, index))),
    inked(
      rect(130, 326, 540, 262, "none", 12),
      rect(236, 455, 328, 100, INK, 50),
      reel(288),
      reel(512),
      path("M220 690l28-72h304l28 72z", mix(shell, INK, 0.2)),
      repeat(4, (index) => circle(295 + index * 70, 656, 8, INK)),
    ),
    text(name, 400, 408, 60, INK, { face: "italic", centred: true }),
  );
}

export function waveform(seed: string, colours: string[]): Drawing {
  const random = seededRandom(seed);
  return repeat(18, (index) => {
    const height = 50 + Math.sin(((index + 0.5) / 18) * Math.PI) * random.between(120, 460);
    return rect(56 + index * 39, 495 - height / 2, 26, height, cycle(colours, Math.floor(index / 3)), 13);
  });
}

export function drumPads(seed: string, body: string): Drawing {
  const random = seededRandom(seed);
  const knob = (row: number): Drawing =>
    layers(
      circle(160, 350 + row * 140, 42, WHITE),
      moved(
        `rotate(${random.between(-120, 120)} 160 ${350 + row * 140})`,
        path(`M160 ${350 + row * 140}v-40`),
      ),
    );
  return layers(
    lifted(rect(70, 250, 650, 480, body, 32)),
    inked(
      repeat(3, knob),
      grid(3, 3, (column, row) =>
        rect(250 + column * 148, 286 + row * 140, 132, 124, random.pick([...BRIGHTS, WHITE, WHITE]), 16),
      ),
    ),
  );
}

export function pianoKeys(accent: string): Drawing {
  const held = [2, 4, 6];
  return moved(
    "rotate(-10 400 560)",
    lifted(
      repeat(10, (key) => rect(-90 + key * 100, 340, 100, 380, held.includes(key) ? accent : WHITE, 10)),
    ),
    repeat(9, (key) => ([2, 6].includes(key) ? "" : rect(-20 + key * 100, 340, 60, 230, INK, 6))),
  );
}

export function pulses(seed: string, ground: string, colour: string): Drawing {
  const random = seededRandom(seed);
  return repeat(11, (line) => {
    const points = repeat(41, (step) => {
      const swell = Math.exp(-(((step - 20) / 8) ** 2)) * random.between(5, 105);
      return `${step ? "L" : "M"}${60 + step * 17} ${Math.round(340 + line * 40 - swell)}`;
    });
    return stroked(colour, 5, path(points, ground));
  });
}
