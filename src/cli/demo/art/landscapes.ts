import { type Random, seededRandom } from "../random";
import { caption, text } from "./lettering";
import { CREAM, INK, mix, RED, readableOn, SAND, SUN, WHITE } from "./palette";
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
  stroked,
} from "./shapes";

type Terrain = "peaks" | "dunes" | "city" | "forest" | "sea";
export type Scene = { terrain: Terrain; sky: string; horizon: string; land: string; sun: string };

const TERRAINS: Record<Terrain, (random: Random, y: number, fill: string) => Drawing> = {
  peaks: (random, y, fill) => {
    const ridge = repeat(
      8,
      (step) => `L${step * 130 - random.between(10, 90)} ${y - (step % 2) * random.between(50, 150)}`,
    );
    return path(`M-90 800${ridge}V800z`, fill);
  },
  dunes: (random, y, fill) => {
    const lean = random.pick([-1, 1]) * random.between(90, 170);
    return path(`M0 ${y}C250 ${y - lean} 480 ${y + lean} 800 ${y - 30}V800H0z`, fill);
  },
  city: (random, y, fill) =>
    repeat(10, (index) => {
      const [x, top] = [index * 88 - (y % 70), y - random.between(0, 150)];
      const lights = grid(3, 5, (column, row) =>
        random.below(4) ? "" : rect(x + 14 + column * 22, top + 18 + row * 28, 11, 14, "#ffe9a8"),
      );
      return layers(rect(x, top, 89, 500, fill), lights);
    }),
  forest: (random, y, fill) =>
    layers(
      rect(0, y + 20, 800, 400, fill),
      repeat(12, (index) =>
        moved(
          `translate(${index * 72 + random.between(-18, 18)} ${y + 22}) scale(${random.between(0.6, 1.3)})`,
          path("M-44 0l26-44h-16l22-38h-12L0-128l24 46H12l22 38H18L44 0z", fill),
        ),
      ),
    ),
  sea: (random, y, fill) => path(`M${-random.between(0, 120)} ${y}${"q60 44 120 0".repeat(8)}V800H0z`, fill),
};

export function landscape({ terrain, sky, horizon, land, sun }: Scene): Drawing {
  const random = seededRandom(terrain + sky);
  const isNight = readableOn(sky) !== INK;
  return layers(
    repeat(8, (band) => rect(0, band * 64, 800, 400, mix(sky, horizon, band / 7))),
    repeat(isNight ? 12 : 0, (star) =>
      sparkle(star * 68 + 20, random.between(20, 260), random.between(5, 13), CREAM),
    ),
    circle(random.between(260, 560), 320, 115, sun),
    repeat(4, (depth) =>
      TERRAINS[terrain](random, 470 + depth * 90, mix(horizon, land, 0.3 + depth * 0.233)),
    ),
  );
}

export function withLighthouse(scene: Scene): Drawing {
  return layers(
    landscape(scene),
    path("M200 230L800 90v130z", SUN),
    path("M150 640l20-370h60l20 370z", CREAM),
    path("M166 350h68l4 70h-76zM158 490h84l4 70h-92zM160 204l40-50 40 50z", RED),
    rect(172, 204, 56, 54, SUN),
    path("M152 256h96v16h-96zM0 800V690l110-64h180l150 174z", INK),
  );
}

function faded(colour: string): string {
  return mix(colour, "#8d9096", 0.78);
}

export function beforeAndAfter(title: string, scene: Scene): Drawing {
  const after = landscape(scene);
  const before = after.replaceAll(/#\w{6}/g, faded);
  return layers(
    after,
    `<svg width="280" height="800">${before}</svg>`,
    stroked(WHITE, 6, path("M280 0V630")),
    inked(circle(280, 400, 38, WHITE), path("M270 387l-13 13 13 13M290 387l13 13-13 13")),
    rect(0, 630, 800, 170, INK),
    caption("Colour presets", 56, 684, scene.horizon),
    text(title, 54, 760, 76, CREAM, { face: "serif" }),
  );
}

export function framedPrint(wall: string, art: Drawing): Drawing {
  return layers(
    background(wall),
    inked(path("M290 130L400 50l110 80"), circle(400, 50, 8, INK)),
    lifted(rect(160, 120, 480, 610, SAND)),
    inked(rect(182, 142, 436, 566, WHITE)),
    inset(224, 184, 352, 460, art),
  );
}

export function snapshots(scenes: Scene[]): Drawing {
  const photos = scenes.map((scene, index) =>
    moved(
      `translate(${50 + index * 195} ${330 - (index % 2) * 60}) rotate(${index * 9 - 9} 150 190)`,
      lifted(rect(0, 0, 300, 380, WHITE, 4)),
      inset(20, 20, 260, 290, landscape(scene)),
    ),
  );
  return layers(...photos);
}
