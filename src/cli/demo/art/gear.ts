import { CREAM, INK, mix, RED, SAND, SUN, shade, WHITE } from "./palette";
import {
  background,
  circle,
  type Drawing,
  inked,
  layers,
  lifted,
  moved,
  path,
  rect,
  repeat,
  sparkle,
} from "./shapes";

/** An object on a plain backdrop, as in a product photograph. */
export function studio(colour: string, object: Drawing): Drawing {
  return layers(
    background(colour),
    circle(400, 400, 330, mix(colour, WHITE, 0.4)),
    inked(sparkle(96, 110, 34, WHITE), sparkle(712, 700, 26, WHITE)),
    object,
  );
}

function badge(x: number, y: number, scale: number): Drawing {
  return moved(
    `translate(${x} ${y}) scale(${scale})`,
    inked(
      circle(0, 0, 80, CREAM),
      circle(26, -28, 20, RED),
      path("M-66 44l44-74 30 46 18-22 38 54a80 80 0 0 1-130-4z", INK),
    ),
  );
}

export function tee(colour: string): Drawing {
  return layers(
    lifted(path("M320 150q80 36 160 0l110 40 110 150-96 64-44-58v314H240V346l-44 58-96-64 110-150z", colour)),
    inked(path("M320 150q80 36 160 0q-10 74-80 74t-80-74z", shade(colour)), path("M240 632H560")),
    badge(400, 370, 1),
  );
}

const LONG_SLEEVES: string =
  "M310 190h180l110 50q40 24 50 90l44 290-80 14-54-250v296H240V384l-54 250-80-14 44-290q10-66 50-90z";

export function hoodie(colour: string): Drawing {
  return layers(
    lifted(
      path(LONG_SLEEVES, colour),
      path("M290 210q-10-120 110-120t110 120q-40 60-110 76-70-16-110-76z", colour),
    ),
    inked(
      path("M336 190q64-70 128 0-20 56-64 80-44-24-64-80z", shade(colour)),
      path("M320 500h160l44 110H276z", shade(colour)),
      path("M240 644H560M370 280v100M430 280v120"),
    ),
  );
}

export function jacket(colour: string): Drawing {
  return layers(
    lifted(path(LONG_SLEEVES, colour), path("M316 120h168l10 80-94 50-94-50z", shade(colour))),
    inked(
      path("M240 384l-6-60H566l-6 60z", CREAM),
      rect(272, 500, 92, 100, shade(colour), 10),
      rect(436, 500, 92, 100, shade(colour), 10),
      path("M400 130V680M272 530h92M436 530h92"),
      rect(390, 260, 20, 44, SUN, 6),
    ),
  );
}

export function cap(colour: string): Drawing {
  return layers(
    lifted(
      circle(400, 208, 20, shade(colour)),
      path("M180 480q0-270 220-270t220 270z", colour),
      path("M180 480q220-60 440 0l60 130q-280-90-560 0z", shade(colour)),
    ),
    inked(path("M400 210Q270 270 270 460M400 210q130 60 130 250")),
    badge(400, 360, 0.8),
  );
}

export function beanie(colour: string): Drawing {
  return layers(
    lifted(
      circle(400, 170, 70, CREAM),
      path("M200 520q0-300 200-300t200 300z", colour),
      rect(180, 490, 440, 170, shade(colour), 26),
    ),
    inked(
      repeat(10, (rib) => path(`M${220 + rib * 40} 494v162`)),
      path("M400 222V490M370 226q-70 90-70 264M430 226q70 90 70 264"),
    ),
    badge(500, 575, 0.7),
  );
}

export function mug(colour: string): Drawing {
  return layers(
    lifted(
      path("M530 340h60a100 100 0 0 1 0 200h-60v-44h60a56 56 0 0 0 0-112h-60z", colour),
      path("M170 290h370v300a60 60 0 0 1-60 60H230a60 60 0 0 1-60-60z", colour),
      rect(156, 270, 398, 32, WHITE, 16),
    ),
    inked(repeat(3, (wisp) => path(`M${280 + wisp * 76} 226q-30-30 0-56t0-56`))),
    badge(355, 470, 1.1),
  );
}

export function bottle(colour: string): Drawing {
  return moved(
    "rotate(12 400 400)",
    lifted(
      path("M356 150v-30a44 44 0 0 1 88 0v30h-20v-30a24 24 0 0 0-48 0v30z", SAND),
      path(
        "M350 200h100q0 30 36 50t36 70v350a44 44 0 0 1-44 44H322a44 44 0 0 1-44-44V320q0-50 36-70t36-50z",
        colour,
      ),
      rect(336, 146, 128, 62, SAND, 12),
    ),
    inked(path("M278 640H522")),
    badge(400, 460, 1),
  );
}

export function backpack(colour: string): Drawing {
  return layers(
    lifted(
      path("M340 170v-20a60 50 0 0 1 120 0v20h-26v-20a34 26 0 0 0-68 0v20z", SAND),
      rect(160, 450, 480, 190, shade(colour), 30),
      rect(216, 166, 368, 530, colour, 70),
    ),
    inked(
      path(
        "M216 236a70 70 0 0 1 70-70h228a70 70 0 0 1 70 70v100a50 50 0 0 1-50 50H266a50 50 0 0 1-50-50z",
        shade(colour),
      ),
      repeat(2, (side) =>
        layers(rect(286 + side * 196, 290, 32, 150, SAND, 6), rect(276 + side * 196, 370, 52, 34, SUN, 6)),
      ),
      rect(280, 490, 240, 160, shade(colour), 24),
      path("M280 536H520M480 536v36"),
    ),
    badge(400, 270, 0.6),
  );
}

export function tent(colour: string): Drawing {
  return layers(
    lifted(path("M290 220l270 20 170 340-250 30z", shade(colour)), path("M290 220l200 390H80z", colour)),
    inked(
      path("M290 340l80 270H200z", INK),
      path("M290 340q20 160 130 200l-50 70z", CREAM),
      path("M290 340V140"),
      path("M290 140l80 26-80 26z", RED),
    ),
  );
}

export function notebooks(colours: string[]): Drawing {
  const books = colours.map((colour, index) =>
    moved(
      `translate(${index * 96 - 96} 0) rotate(${index * 11 - 11} 400 640)`,
      lifted(rect(250, 180, 300, 450, colour, 18)),
      inked(path("M280 180V630"), rect(330, 500, 170, 70, CREAM, 6), path("M354 535H476")),
      badge(415, 340, 0.9),
    ),
  );
  return layers(...books);
}
