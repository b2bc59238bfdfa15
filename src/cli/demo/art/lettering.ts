import { readFileSync } from "node:fs";
import { create, type Font } from "fontkit";
import { readableOn } from "./palette";
import { background, type Drawing, layers, moved } from "./shapes";

const FACES = {
  bold: "@fontsource/dm-sans/files/dm-sans-latin-800-normal.woff",
  light: "@fontsource/dm-sans/files/dm-sans-latin-200-normal.woff",
  serif: "@fontsource/dm-serif-display/files/dm-serif-display-latin-400-normal.woff",
  italic: "@fontsource/dm-serif-display/files/dm-serif-display-latin-400-italic.woff",
} as const;

export type Face = keyof typeof FACES;
type Style = { face?: Face; centred?: boolean; maxWidth?: number; tracking?: number };

const fonts: Map<Face, Font> = new Map();

function fontOf(face: Face): Font {
  const font = fonts.get(face) ?? create(readFileSync(new URL(import.meta.resolve(FACES[face]))));
  if (!("layout" in font)) throw new Error(`${FACES[face]} is not a single font.`);
  fonts.set(face, font);
  return font;
}

/** Text as outlines, so that a picture does not depend on the fonts of the machine that draws it. */
export function text(
  words: string,
  x: number,
  y: number,
  size: number,
  fill: string,
  { face = "bold", centred = false, maxWidth = 688, tracking = face === "bold" ? -0.03 : 0 }: Style = {},
): Drawing {
  const font = fontOf(face);
  const { glyphs, positions } = font.layout(words);
  let width = 0;
  const letters = glyphs.map((glyph, index) => {
    const letter = `<path transform="translate(${width})" d="${glyph.path.toSVG()}"/>`;
    width += (positions[index]?.xAdvance ?? 0) + tracking * font.unitsPerEm;
    return letter;
  });
  const scale = Math.min(size / font.unitsPerEm, maxWidth / width);
  const left = centred ? x - (width * scale) / 2 : x;
  return moved(
    `translate(${left} ${y}) scale(${scale} ${-scale})`,
    `<g fill="${fill}" stroke="none">${letters.join("")}</g>`,
  );
}

export function caption(words: string, x: number, y: number, fill: string, style: Style = {}): Drawing {
  return text(words.toUpperCase(), x, y, 24, fill, { tracking: 0.14, ...style });
}

/** A title over a drawing that keeps clear of the top quarter. */
export function poster(title: string, label: string, colour: string, art: Drawing, face?: Face): Drawing {
  const ink = readableOn(colour);
  return layers(
    background(colour),
    art,
    caption(label, 58, 82, ink),
    text(title, 54, 178, 96, ink, { face }),
  );
}
